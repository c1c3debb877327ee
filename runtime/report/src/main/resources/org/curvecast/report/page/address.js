// Keeps what the reader has picked in the page's address, so that a view survives a reload and can be passed on.
'use strict';

const address = {
  keys: new URLSearchParams(),
  followers: [],

  /** Reads the address. One that only names a section, as #ranking does, counts as #at=ranking. */
  read() {
    const text = location.hash.slice(1);
    address.keys = new URLSearchParams(text === '' || text.includes('=') ? text : {at: text});
    address.tell();
  },

  get: key => address.keys.get(key),
  all: key => address.keys.getAll(key),

  /** Sets keys to a value, to a list, or with null to none. A step is one that the browser's Back undoes. */
  set(changes, step = false) {
    Object.entries(changes).forEach(([key, value]) => {
      address.keys.delete(key);
      [value ?? []].flat().forEach(each => address.keys.append(key, each));
    });
    try {
      history[step ? 'pushState' : 'replaceState'](null, '', '#' + address.keys);
    } catch {
      // A preview in a mail program may forbid it, and the view must still change.
    }
    address.tell();
  },

  /** Calls a function whenever the address changes, for as long as a node is in the page. */
  follow(node, changed) {
    address.followers.push({node, changed});
  },

  tell() {
    address.followers = address.followers.filter(({node}) => node.isConnected);
    [...address.followers].forEach(({node, changed}) => node.isConnected && changed());
  }
};
