import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { classNames } from "./class-names.ts";

interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "primary" | "secondary" | "ghost";
  readonly small?: boolean;
  /** Shows only the icon on a narrow screen. */
  readonly compact?: boolean;
  readonly icon?: LucideIcon;
}

export function Button({
  variant,
  small,
  compact,
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={classNames("button", variant, small && "small", compact && "compact", className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ label, className, ...rest }: IconButtonProps): ReactElement {
  return (
    <Button
      variant="ghost"
      className={classNames("icon-only", className)}
      aria-label={label}
      title={label}
      {...rest}
    />
  );
}
