import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { IconButton } from "./Button.tsx";
import { strings } from "./strings.ts";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  readonly tone: keyof typeof ICONS;
  readonly title?: ReactNode;
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
  readonly children?: ReactNode;
}

export function Notice({ tone, title, actions, onDismiss, children }: NoticeProps): ReactElement {
  const t = useStrings(strings);
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`}>
      <Icon aria-hidden />
      <div className="notice-body">
        {title && <p className="notice-title">{title}</p>}
        {children && <div>{children}</div>}
        {actions && <div className="row">{actions}</div>}
      </div>
      {onDismiss && <IconButton small icon={X} label={t("dismiss")} onClick={onDismiss} />}
    </div>
  );
}
