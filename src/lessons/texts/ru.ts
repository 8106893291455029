export default import.meta.glob<string>("../*/text.ru.md", { eager: true, query: "?raw", import: "default" });
