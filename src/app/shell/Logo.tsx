import type { ReactElement } from "react";

export function Logo(): ReactElement {
  return (
    <h1 className="logo">
      <img src={`${import.meta.env.BASE_URL}logo.svg`} alt="" width={28} height={28} />
      <span>Stowaway</span>
    </h1>
  );
}
