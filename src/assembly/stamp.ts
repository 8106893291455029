/**
 * `new` of a subclass adds that subclass's `#private` fields to an object that exists already. Unlike a property
 * they stay out of logs and spreads, and unlike `defineProperty` or a `WeakMap` they cost next to nothing.
 */
export class Stamp {
  constructor(object: object) {
    return object;
  }
}
