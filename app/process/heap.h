#pragma once

namespace lidarscope {

/// Makes all threads allocate from one heap. Call it before the first thread starts.
///
/// The GNU C library gives each thread a heap of its own. A link's thread ends with its connection while its
/// packets stay in the log, so every reconnection would leave memory behind that is free but never used again.
void shareOneHeap();

} // namespace lidarscope
