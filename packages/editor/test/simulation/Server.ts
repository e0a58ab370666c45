const copy = (value) => JSON.parse(JSON.stringify(value));

const tidy = (value) =>
  typeof value === 'string'
    ? value.trim().toUpperCase()
    : Array.isArray(value)
      ? value.map(tidy)
      : value && typeof value === 'object'
        ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, tidy(item)]))
        : value;

/** Replaces whole records, honours idempotency keys and gives rows ids. A write lands some time after it is sent. */
export class Server {
  records = new Map();
  idsByKey = new Map();
  /** The records that were there from the start, or whose create has been answered. */
  knownIds = new Set([1, 2]);
  lastId = 2;
  lastRowId = 100;
  /** How likely a request is to fail. */
  failureRate = 0;

  constructor(world) {
    this.world = world;
    const { idKey } = world.setting;
    for (const id of [1, 2]) {
      const lines = [1, 2].map((row) => ({ id: id * 10 + row, text: `ROW ${row}`, price: row, unit: 'M' }));
      this.records.set(id, { [idKey]: id, owner: 'NEVER RENDERED', name: `RECORD ${id}`, lines });
    }
  }

  write(id, data, page) {
    const { setting, oracle } = this.world;
    const { card, password, ...kept } = copy(data);
    const record = { ...(setting.tidies ? tidy(kept) : kept), [setting.idKey]: id };
    if (!setting.preserves) record.owner = 'NEVER RENDERED';
    if (record.lines) record.lines = record.lines.map((line) => ({ id: ++this.lastRowId, ...line }));
    oracle.willStore(id, this.records.get(id), record, page);
    this.records.set(id, record);
    return id;
  }

  answerFor(id, method) {
    const { answers, idKey } = this.world.setting;
    if (answers === 'whole' || method === 'load') return copy(this.records.get(id));
    if (answers === 'stamp') return { [idKey]: id, updatedAt: Date.now() };
    return method === 'create' ? id : undefined;
  }

  /** The store of one page. Once that page has gone it sends nothing and hears nothing. */
  storeFor(page) {
    const { random, oracle, log } = this.world;
    const request = (method, data, apply) =>
      new Promise((resolve, reject) => {
        if (page.isGone) return;
        const [there, back] = [0, 1].map(() => random.pick([5, 5, 5, 300, 2000]));
        const fails = random.chance(this.failureRate);
        const fate = fails ? random.pick(['lost', 'lost', 'unheard', 'unheard', 'refused']) : 'ok';
        const end = oracle.didSend(page, method, data);
        log(`  ${page.name} ${method} ${JSON.stringify(data) ?? ''}: ${fate} in ${there}+${back}`);
        setTimeout(() => {
          const id = (fate === 'ok' || fate === 'unheard') && apply();
          const answer = id && this.answerFor(id, method);
          setTimeout(() => {
            end(fate);
            if (page.isGone) return;
            if (fate === 'ok' && method === 'create') this.knownIds.add(id);
            if (fate === 'ok') resolve(answer);
            else
              reject(Object.assign(new Error(fate), fate === 'refused' && { errors: { note: 'Not now' } }));
          }, back);
        }, there);
      });
    const create = (data, key) => {
      if (!this.idsByKey.has(key)) this.idsByKey.set(key, this.write(++this.lastId, data, page));
      return this.idsByKey.get(key);
    };
    return {
      load: (id) => request('load', undefined, () => id),
      create: (data, { idempotencyKey }) => request('create', data, () => create(data, idempotencyKey)),
      update: (id, data) => request('update', data, () => this.write(id, data, page)),
    };
  }
}
