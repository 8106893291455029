import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { useRef, type ReactElement, type ReactNode } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { IconButton } from "./Button.tsx";
import { classNames } from "./class-names.ts";
import { strings } from "./strings.ts";

interface DialogProps {
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
  readonly title: string;
  readonly description?: ReactNode;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

export function Dialog({
  open,
  onOpenChange,
  title,
  description,
  wide,
  children,
}: DialogProps): ReactElement {
  const t = useStrings(strings);
  // Radix returns focus only to a trigger of its own, and these dialogs open from anywhere.
  const opener = useRef<Element | null>(null);
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-overlay">
          <Primitive.Content
            className={classNames("dialog", wide && "wide")}
            {...(description === undefined && { "aria-describedby": undefined })}
            onOpenAutoFocus={() => (opener.current = document.activeElement)}
            onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
          >
            <div className="dialog-header">
              <Primitive.Title>{title}</Primitive.Title>
              <Primitive.Close asChild>
                <IconButton icon={X} label={t("close")} />
              </Primitive.Close>
            </div>
            <div className="dialog-body stack" tabIndex={0}>
              {description !== undefined && (
                <Primitive.Description className="muted">{description}</Primitive.Description>
              )}
              {children}
            </div>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
