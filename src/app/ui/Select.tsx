import { ChevronDown } from "lucide-react";
import { useId, type ReactElement } from "react";

interface SelectProps<Value> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>({
  label,
  hideLabel,
  value,
  options,
  onChange,
}: SelectProps<Value>): ReactElement {
  const id = useId();
  return (
    <span className="select">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      <select
        id={id}
        title={hideLabel ? label : undefined}
        value={value}
        onChange={(event) => onChange(options[event.target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </span>
  );
}
