export default import.meta.glob<string>("../*/text.en.md", { eager: true, query: "?raw", import: "default" });
