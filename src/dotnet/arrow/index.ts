import "./record-batch.ts";
