"""What turns our loops into machine code: numba's decorators, vectors of lanes, and the cache on disk."""

import time

IMPORTED_AT = time.time()  # a source that changed since may not be the one that runs
