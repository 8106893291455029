export default import.meta.glob<string>("../*/text.es.md", { eager: true, query: "?raw", import: "default" });
