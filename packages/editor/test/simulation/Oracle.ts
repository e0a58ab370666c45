// Judges by what can be seen from outside: inputs, requests, records, storage and conflicts. It imports nothing.
//
// No two edits type the same thing, so a text can be followed by its number: `t1007`, or the price `1007.50`.

const tokensIn = (value) => (JSON.stringify(value) ?? '').match(/(?<=t)\d{4}\b|\b\d{4}(?=\.5)/gi) ?? [];

const textsOf = (inputs) => inputs.map((input) => input.value);

const rootOf = (record) => (record.is ? rootOf(record.is) : record);

/** A draft or a record that was first seen with no typed text does not tell whose it is. It is the first one's that meets it. */
function isSameRecord(...records) {
  const [a, b] = records.map(rootOf);
  if (a !== b && (a.isVague || b.isVague)) Object.assign(a.isVague ? a : b, { is: a.isVague ? b : a });
  return rootOf(a) === rootOf(b);
}

export class Oracle {
  faults = [];
  /** By number: `{ record, row, isOwed, storedBy }`. An edit is owed until it is cancelled or overwritten. */
  edits = new Map();
  offered = new Set();
  /** The records of which a create was refused. */
  refused = new Set();
  /** For each id, the record that the person takes it for. */
  recordsById = new Map();
  rowsByInput = new WeakMap();
  requests = [];
  /** Edits that the editor has to send, since Save was pressed or autosave has been left with them. */
  dues = [];
  hasTwoWriters = false;
  hasDroppedCity = false;
  lookedAt = 0;

  fail(kind, detail) {
    this.faults.push({ kind, detail });
  }

  editsIn(value) {
    return tokensIn(value).map((token) => this.edits.get(token));
  }

  shownIn(page) {
    return this.editsIn(textsOf(page.inputs));
  }

  /** Which record the person believes a page to be on. A restored draft makes a new record that draft's. */
  recordOn(page) {
    const { visit, editor } = page;
    const shown = this.shownIn(page)[0]?.record;
    if (editor.id === undefined)
      return (visit.record = shown ?? visit.record ?? { isVague: visit.isRestored });
    if (!this.recordsById.has(editor.id))
      this.recordsById.set(editor.id, shown ?? visit.record ?? { isVague: editor.id > 2 });
    return this.recordsById.get(editor.id);
  }

  rowOf(inputs) {
    const row = this.editsIn(textsOf(inputs))[0]?.row ?? this.rowsByInput.get(inputs[0]) ?? {};
    this.rowsByInput.set(inputs[0], row);
    return row;
  }

  /** Gives the number to type into an input. */
  willType(page, input) {
    const inputs = page.rows.find((row) => row.includes(input));
    const row = inputs && Object.assign(this.rowOf(inputs), { typedAt: Date.now() });
    const token = String(1000 + this.edits.size);
    this.edits.set(token, { token, record: this.recordOn(page), row, name: input.name, isOwed: true });
    this.excuse(this.editsIn(input.value));
    return token;
  }

  /** The person types an earlier text again, which makes it an edit once more. */
  willRetype(input, text) {
    const edits = [...this.editsIn(input.value), ...this.editsIn(text)];
    this.excuse(edits);
    for (const { row } of edits) if (row) row.typedAt = Date.now();
    if (!this.hasTwoWriters) for (const edit of this.editsIn(text)) edit.isOwed = edit.isRetyped = true;
  }

  excuse(edits) {
    for (const edit of edits) edit.isOwed = false;
  }

  willRemove(inputs) {
    this.excuse(this.editsIn(textsOf(inputs)));
    this.rowOf(inputs).isRemoved = true;
  }

  /** Around a cancel, an undo, or a conflict that is applied: what leaves the screen was meant to. */
  async takeBack(page, work, { isCancel = false } = {}) {
    const [before, record] = [this.shownIn(page), this.recordOn(page)];
    const [isIdle, isSubmitting] = [page.editor.status !== 'committing', page.form.isSubmitting];
    await work();
    const after = this.shownIn(page);
    this.excuse(before.filter((edit) => !after.includes(edit)));
    for (const edit of this.edits.values()) {
      if (rootOf(edit.record) !== rootOf(record)) continue;
      // The city may be hidden.
      if (edit.name === 'to.city' && !after.includes(edit)) edit.isOwed = false;
      // Text that is as it was loaded does not leave the screen when it is cancelled.
      if (edit.isRetyped) edit.isOwed = false;
      if (edit.row) Object.assign(edit.row, { isRemoved: false, lacksUnit: false, typedAt: Date.now() });
    }
    // A new record whose draft is turned down is another one.
    if (isCancel && isIdle && page.visit.isRestored && page.editor.id === undefined)
      page.visit.record = { isVague: isSubmitting };
    // An undo may have taken that back.
    if (!isCancel && page.visit.isRestored && page.editor.id === undefined && !after.length)
      page.visit.record = { isVague: true };
  }

  didOffer(page, conflicts) {
    for (const edit of this.editsIn(conflicts.map(({ value }) => value))) this.offered.add(edit);
    // The manual's exception: a save that left out a hidden field has removed what its text was typed over.
    const isNeedless = ({ path }) => !(path === 'to.city' && this.hasDroppedCity);
    if (conflicts.some(isNeedless) && !this.hasTwoWriters)
      this.fail('conflict with itself', JSON.stringify(conflicts.map(({ path, value }) => [path, value])));
  }

  willKeep(text) {
    if (/hush/.test(text)) this.fail('secret stored', text);
  }

  /** Returns the function that hears how the request has ended. */
  didSend(page, method, data) {
    const { visit } = page;
    if (method === 'load') this.lastVisitor = page;
    const request = { page, edits: this.editsIn(data), endedAt: Infinity };
    for (const { row } of request.edits) if (row) row.wasSent = true;
    if (data) for (const inputs of page.rows) this.rowOf(inputs).wasSent = true;
    this.requests.push(request);
    if (data && visit) visit.lastWrite = request;
    return (fate) => {
      request.endedAt = Date.now();
      if (visit?.lastWrite === request) visit.wasRefused = fate === 'refused';
      if (fate === 'refused' && method === 'create' && request.edits.length)
        this.refused.add(request.edits[0].record);
    };
  }

  willStore(id, before, after, page) {
    const edits = this.editsIn(after);
    // The request of a page that has gone can land after those of the next one.
    const isLate = page.isGone && this.lastVisitor?.number > page.number;
    this.hasTwoWriters ||= isLate;
    this.hasDroppedCity ||= !!before?.to && !after.to;
    if (!page.isGone) this.lastVisitor = page;
    if (!this.recordsById.has(id) && edits.length) this.recordsById.set(id, edits[0].record);
    for (const edit of this.editsIn(before)) {
      // A server that replaces whole records lets the last page win. A hidden field is left out on purpose.
      if (
        !edits.includes(edit) &&
        (edit.storedBy !== page || isLate || (edit.name === 'to.city' && !after.ships))
      )
        edit.isOwed = false;
    }
    for (const edit of edits) if (!this.editsIn(before).includes(edit)) edit.storedBy = page;
    if (!after.owner) this.fail('key dropped', JSON.stringify(after));
    this.checkRecord(this.recordsById.get(id), edits, after.lines ?? [], `record ${id}`);
  }

  expectSent(page) {
    this.dues.push({ page, since: Date.now(), edits: this.shownIn(page).filter((edit) => !edit.storedBy) });
  }

  checkRecord(record, edits, lines, where) {
    const stranger = edits.find((edit) => !isSameRecord(edit.record, record));
    if (stranger) this.fail('text in another record', `${stranger.token} in ${where}`);
    const rows = lines.flatMap((line) => [...new Set(this.editsIn(line).map(({ row }) => row))]);
    // The manual's exception: a new row that two tabs both hold, and that is then changed in one of them.
    const isForked = (row) => row.typedAt >= row.sharedAt - 250;
    if (rows.some((row, index) => rows.indexOf(row) < index && !isForked(row)))
      this.fail('row doubled', `${where}: ${JSON.stringify(lines)}`);
  }

  /** After each step. */
  look(pages) {
    for (const page of pages.filter(({ isEditable }) => isEditable)) {
      const { rows, visit } = page;
      for (const inputs of rows) {
        const row = this.rowOf(inputs);
        if (row.seenIn && row.seenIn !== page && !row.seenIn.isGone) row.sharedAt ??= this.lookedAt;
        if (!row.seenIn || row.seenIn.isGone) row.seenIn = page;
        if (this.hasTwoWriters || !this.editsIn(textsOf(inputs)).length) continue;
        if (row.isRemoved && !row.wasSent) this.fail('removal lost', textsOf(inputs).join());
        if (row.lacksUnit && !row.wasSent && inputs[2].value)
          this.fail('default back', textsOf(inputs).join());
      }
      this.checkRecord(this.recordOn(page), this.shownIn(page), rows.map(textsOf), page.name);
      if (page.editor.record && !page.editor.record.owner) this.fail('key dropped', page.name);
      if (page.form.isSubmitting && !visit.hasSaved)
        this.fail('stuck', 'submitting, though Save was not pressed');
    }
    this.lookedAt = Date.now();
  }

  /** Once all is quiet. */
  checkQuiet(pages) {
    for (const { visit, editor, form, name } of pages)
      if (visit && (form?.isSubmitting || /loading|committing/.test(editor.status))) this.fail('stuck', name);
    for (const { page, since, edits } of this.dues.filter(({ page }) => !page.isGone)) {
      const later = this.requests.filter((request) => request.page === page && request.endedAt >= since);
      const unsent = edits.find(
        (edit) =>
          edit.isOwed && edit.name !== 'to.city' && !later.some((request) => request.edits.includes(edit)),
      );
      if (unsent) this.fail('never sent', unsent.token);
    }
  }

  /** `found` are the edits that fresh pages have shown. */
  checkEnd(records, found) {
    const stored = records.map((record) => this.editsIn(record));
    const kept = new Set([...stored.flat(), ...found, ...this.offered]);
    for (const edit of this.edits.values())
      if (edit.isOwed && !kept.has(edit)) this.fail('edit lost', edit.token);
    const made = stored.flatMap((edits) => edits[0]?.record ?? []).map(rootOf);
    // The manual's exception: a refusal ends the key that two tabs had in common.
    const isExcused = (record) => this.hasTwoWriters && [...this.refused].map(rootOf).includes(record);
    if (made.some((record, index) => made.indexOf(record) < index && !isExcused(record)))
      this.fail('record doubled', JSON.stringify(records));
  }
}
