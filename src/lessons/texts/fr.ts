export default import.meta.glob<string>("../*/text.fr.md", { eager: true, query: "?raw", import: "default" });
