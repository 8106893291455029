import { defineStrings } from "../i18n/define-strings.ts";

export const strings = defineStrings("export", {
  export: "Export",
  title: "Export to real Spark",
  description: "A .NET for Apache Spark project with this program and the files that it reads.",
  release: "Library",
  otherRuntime:
    "This release can treat captured variables differently from the runtime in the toolbar. Choose {runtime} there and run again to see how.",
  contents: "In the project",
  commands: "Commands that build and run it",
  needs: "Its `README.md` lists what to install, and has the command for a cluster.",
  download: "Download {name}",
});
