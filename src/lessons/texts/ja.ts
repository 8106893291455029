export default import.meta.glob<string>("../*/text.ja.md", { eager: true, query: "?raw", import: "default" });
