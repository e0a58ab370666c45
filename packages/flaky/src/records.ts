export type Data = Record<string, unknown>;
export type Saved = Data & { id: string | number };

export interface Call {
  method: string;
  /** Absent for the collection itself. */
  id?: string | number;
  body?: unknown;
  /** A create that repeats a key is answered with the record that the first one made. */
  idempotencyKey?: string;
}

export interface Reply {
  status: number;
  body?: unknown;
}

export interface RecordOptions {
  records?: readonly Saved[];
  /** Messages by path. Any makes the answer a 422 with `{ errors }`. */
  validate?: (data: Data) => Record<string, string | string[]> | undefined;
  /** What is stored of valid data. */
  normalize?: (data: Data) => Data;
}

/** What JSON would carry, so that a call in the page behaves like one over HTTP. */
const copy = <T>(value: T): T => (value === undefined ? value : (JSON.parse(JSON.stringify(value)) as T));

const refuse = (status: number, message: string): Reply => ({ status, body: { message } });

/** A REST collection in memory, which never fails by itself. */
export class Records {
  private readonly byId = new Map<string, Saved>();
  private readonly idsByKey = new Map<string, number>();
  private lastId = 0;

  constructor(private readonly options: RecordOptions) {
    for (const record of options.records ?? []) this.byId.set(String(record.id), copy(record));
  }

  get all(): Saved[] {
    return copy([...this.byId.values()]);
  }

  answer(call: Call): Reply {
    const { method, id, body, idempotencyKey } = call;
    if (id === undefined) {
      if (method === 'GET') return { status: 200, body: this.all };
      if (method !== 'POST') return refuse(405, `${method} needs an id.`);
      const known = idempotencyKey === undefined ? undefined : this.idsByKey.get(idempotencyKey);
      if (known !== undefined) return this.answer({ method: 'GET', id: known });
      do this.lastId++;
      while (this.byId.has(String(this.lastId)));
      const reply = this.write(this.lastId, body, 201);
      if (reply.status === 201 && idempotencyKey !== undefined)
        this.idsByKey.set(idempotencyKey, this.lastId);
      return reply;
    }
    const record = this.byId.get(String(id));
    // A delete may be repeated after its reply was lost.
    if (method === 'DELETE') return (this.byId.delete(String(id)), { status: 204 });
    if (!record) return refuse(404, `There is no record ${id}.`);
    if (method === 'GET') return { status: 200, body: copy(record) };
    return method === 'PUT' ? this.write(record.id, body, 200) : refuse(405, `A record takes no ${method}.`);
  }

  private write(id: Saved['id'], body: unknown, status: number): Reply {
    if (typeof body !== 'object' || !body || Array.isArray(body)) return refuse(400, 'Send a JSON object.');
    const data = copy(body as Data);
    const errors = this.options.validate?.(data) ?? {};
    if (Object.keys(errors).length)
      return { status: 422, body: { message: 'Some fields are wrong.', errors } };
    const record = { ...(this.options.normalize?.(data) ?? data), id };
    this.byId.set(String(id), record);
    return { status, body: copy(record) };
  }
}
