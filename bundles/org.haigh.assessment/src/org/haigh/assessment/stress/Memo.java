package org.haigh.assessment.stress;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps what one run worked out for the next, and no longer. */
final class Memo<K, V> {
    private final Map<K, V> kept = new HashMap<>();
    private final Set<K> used = new HashSet<>();

    V get(K key, Supplier<V> maker) {
        used.add(key);
        return kept.computeIfAbsent(key, absent -> maker.get());
    }

    boolean has(K key) {
        return kept.containsKey(key);
    }

    void forgetUnused() {
        kept.keySet().retainAll(used);
        used.clear();
    }

    void clear() {
        kept.clear();
    }
}
