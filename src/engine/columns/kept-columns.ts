import { columnBytes, type ColumnData } from "./column-data.ts";
import { neverTransfer, Parcel } from "./transfer.ts";

/** What all executors together may keep. */
const MAX_KEPT_BYTES = 2 ** 29;

/** The cached columns that a task brings to its executor, by id. */
export interface ColumnDelivery {
  /** The executor first forgets all that it has. */
  readonly replaces: boolean;
  readonly added: Map<number, ColumnData>;
}

/** An executor's copies of cached columns, so that each crosses to it once. */
export class KeptColumns {
  readonly #columns = new Map<number, ColumnData>();

  receive({ replaces, added }: ColumnDelivery): void {
    if (replaces) this.#columns.clear();
    for (const [id, column] of added) this.#columns.set(id, neverTransfer(column));
  }

  get(id: number): ColumnData {
    return this.#columns.get(id)!;
  }
}

/** What the driver knows that one executor keeps. */
interface Ledger {
  readonly ids: Set<number>;
  bytes: number;
}

const ledgers = new WeakMap<object, Ledger>();
const columnIds = new WeakMap<ColumnData, number>();
let lastId = 0;

/** Packs one task for one executor, and leaves out the cached columns that it already has. */
export class TaskParcel extends Parcel {
  readonly delivery: ColumnDelivery;
  readonly #ledger: Ledger;
  #addedBytes = 0;

  constructor(executor: object, executors: number) {
    super({ keepOriginals: true });
    const known = ledgers.get(executor);
    this.#ledger = known && known.bytes <= MAX_KEPT_BYTES / executors ? known : { ids: new Set(), bytes: 0 };
    ledgers.set(executor, this.#ledger);
    this.delivery = { replaces: this.#ledger !== known, added: new Map() };
  }

  /** Gives the id by which the executor finds the column. */
  keep(column: ColumnData): number {
    if (!columnIds.has(column)) columnIds.set(column, ++lastId);
    const id = columnIds.get(column)!;
    if (this.#ledger.ids.has(id) || this.delivery.added.has(id)) return id;
    this.delivery.added.set(id, this.packColumn(column));
    this.#addedBytes += columnBytes(column);
    return id;
  }

  /** Only an answer proves that the task arrived. */
  confirm(): void {
    for (const id of this.delivery.added.keys()) this.#ledger.ids.add(id);
    this.#ledger.bytes += this.#addedBytes;
  }
}
