package org.twinpath.job;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.MemoryUse;
import org.twinpath.worker.InstanceCodec;
import org.twinpath.worker.InstanceHeap;

/** Decodes the instances of jobs, and keeps a few for the jobs that people are looking at. */
final class StoredInstances {
  private static final int KEPT = 8;

  /** Together the kept ones take a sixteenth of the heap at most. */
  private static final long MOST_BYTES_KEPT = Runtime.getRuntime().maxMemory() / 16 / KEPT;

  private final JobStore store;
  private final Map<String, Decoded> kept = new LinkedHashMap<>(KEPT, 1, /* accessOrder= */ true);

  private record Decoded(Instance instance, long heapBytes) {}

  StoredInstances(JobStore store) {
    this.store = store;
  }

  Instance get(String id, MemoryUse memory) {
    Decoded known = find(id);
    if (known != null) {
      memory.add(known.heapBytes);
      return known.instance;
    }
    long storedBytes = store.instanceBytes(id);
    memory.add(storedBytes);
    byte[] encoded = store.task(id).orElseThrow(() -> new JobNotFoundException(id)).instance();
    Instance instance = InstanceCodec.decode(encoded, memory);
    // The stored bytes are garbage now, and the answer may have their room.
    memory.add(-storedBytes);
    long heapBytes = InstanceHeap.of(instance);
    if (heapBytes <= MOST_BYTES_KEPT) {
      keep(id, new Decoded(instance, heapBytes));
    }
    return instance;
  }

  private synchronized @Nullable Decoded find(String id) {
    return kept.get(id);
  }

  private synchronized void keep(String id, Decoded decoded) {
    kept.put(id, decoded);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  synchronized void forget(String id) {
    kept.remove(id);
  }
}
