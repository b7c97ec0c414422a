#pragma once

#include "app/analysis/check/run_check.h"
#include "protocols/files/captures/recording_player.h"

namespace lidarscope {

/// Fails unless `source` is a recording or a capture.
Result<recording::RecordingPlayer *> asRecording(MeasurementSource &source);

/// Reads a recording at full speed, and judges the device by all of it. `plan.duration` is not used.
/// It runs an event loop, and asks `isCancelled` between its turns.
Result<CheckReport> checkRecording(recording::RecordingPlayer &player, const CheckPlan &plan,
                                   const std::function<bool()> &isCancelled);
/// Opens the file too, and reports through `promise`. It is for a thread that has nothing else to do.
void checkFile(const Source &file, const CheckPlan &plan, const CheckPromise &promise);

} // namespace lidarscope
