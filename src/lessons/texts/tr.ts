export default import.meta.glob<string>("../*/text.tr.md", { eager: true, query: "?raw", import: "default" });
