// Keeps each tab's draft in the browser. The study goes to sessionStorage, which is written at once
// and so survives a reload in mid-word; tables are too large for it and go to IndexedDB. A new tab
// starts from the draft that was changed last.
const FORMAT = 1;
const KEPT_DRAFTS = 10;
const STORES = ['studies', 'files'];

const done = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

let database;
let tab;
const store = (name) => database.transaction(name, 'readwrite').objectStore(name);

/** The stored {study, files}, or undefined. */
export async function load() {
  tab = sessionStorage.getItem('tab') ?? crypto.randomUUID();
  sessionStorage.setItem('tab', tab);
  const opening = indexedDB.open('hasten', FORMAT);
  opening.onupgradeneeded = () => STORES.forEach((name) => opening.result.createObjectStore(name));
  database = await done(opening);

  const all = (await done(store('studies').getAll())).sort((a, b) => b.at - a.at);
  for (const old of all.slice(KEPT_DRAFTS).filter((one) => one.tab !== tab)) {
    STORES.forEach((name) => store(name).delete(old.tab));
  }
  const record = JSON.parse(sessionStorage.getItem('study')) ?? all[0];
  if (record?.format !== FORMAT) return undefined;
  return { study: record.study, files: await done(store('files').get(record.tab)) };
}

export async function saveStudy(study) {
  const record = { format: FORMAT, tab, at: Date.now(), study };
  sessionStorage.setItem('study', JSON.stringify(record));
  await done(store('studies').put(record, tab));
}

export async function saveFiles(files) {
  const target = store('files');
  const saved = done(target.put(files, tab));
  target.transaction.commit();
  await saved;
}
