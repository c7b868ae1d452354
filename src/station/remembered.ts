/**
 * For what follows from an object that never changes: it is worked out once, and goes when the object does. Further
 * arguments must be the same whenever the first is.
 */
export function remembered<Key extends object, Value, Rest extends unknown[] = []>(
  derive: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = derive(key, ...rest)));
    return value;
  };
}
