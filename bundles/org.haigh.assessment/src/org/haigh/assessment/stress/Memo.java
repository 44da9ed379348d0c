package org.haigh.assessment.stress;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Keeps what one run worked out for the next, and no longer. */
final class Memo<K, V> {
    private final Map<K, V> kept = new HashMap<>();
    private final Set<K> used = new HashSet<>();

    V get(K key, Supplier<V> maker) {
        used.add(key);
        return kept.computeIfAbsent(key, absent -> maker.get());
    }

    /** @param maker makes, in one call and in order, the values of the items whose keys are new; it gets each key once */
    <T> List<V> getAll(List<T> items, Function<T, K> keyOf, Function<List<T>, List<V>> maker) {
        Map<K, T> missing = new LinkedHashMap<>();
        items.forEach(item -> missing.putIfAbsent(keyOf.apply(item), item));
        used.addAll(missing.keySet());
        missing.keySet().removeIf(kept::containsKey);
        Iterator<V> made = maker.apply(List.copyOf(missing.values())).iterator();
        missing.keySet().forEach(key -> kept.put(key, made.next()));
        return items.stream().map(keyOf).map(kept::get).toList();
    }

    /** Any value whose key fits. That is no use of it. */
    Optional<V> find(Predicate<K> fits) {
        return kept.keySet().stream().filter(fits).findAny().map(kept::get);
    }

    void forgetUnused() {
        kept.keySet().retainAll(used);
        used.clear();
    }

    void clear() {
        kept.clear();
    }
}
