import { Lexer, type MarkedToken, type Token } from "marked";
import { Fragment, useMemo, type ReactElement, type ReactNode } from "react";
import { CodeBlock } from "../ui/CodeBlock.tsx";

function renderToken(token: MarkedToken): ReactNode {
  switch (token.type) {
    case "paragraph":
      return <p>{render(token.tokens)}</p>;
    case "strong":
      return <strong>{render(token.tokens)}</strong>;
    case "em":
      return <em>{render(token.tokens)}</em>;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <CodeBlock code={token.text} language={token.lang === "csharp" ? "csharp" : "typescript"} />;
    case "list":
      return token.ordered ? <ol>{render(token.items)}</ol> : <ul>{render(token.items)}</ul>;
    case "list_item":
      return <li>{render(token.tokens)}</li>;
    case "text":
      return token.tokens ? render(token.tokens) : token.text;
    case "escape":
      return token.text;
    default:
      return token.raw;
  }
}

function render(tokens: readonly Token[]): ReactNode {
  return tokens.map((token, index) => <Fragment key={index}>{renderToken(token as MarkedToken)}</Fragment>);
}

/** The Markdown that lessons use, as elements. Anything else, HTML included, stays text. */
export function Markdown({ text }: { readonly text: string }): ReactElement {
  return useMemo(() => <div className="prose">{render(Lexer.lex(text))}</div>, [text]);
}
