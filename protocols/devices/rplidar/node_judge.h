#pragma once

#include "protocols/devices/rplidar/streams.h"

namespace lidarscope::rplidar {

enum class Verdict : quint8 { Yes, No, NeedMore };

/// Whether a stream ends at the start of `bytes`, because a descriptor or the text of a restart stands there.
Verdict streamEndsAt(QByteArrayView bytes);

/// Judges standard nodes by their neighbours. They have no checksum, and random bytes pass their own tests one
/// time in four, so a node counts only if the angles around it run on.
class NodeJudge
{
public:
    struct Ruling
    {
        Verdict isValid = Verdict::NeedMore;
        /// How many bytes to pass over if it is not.
        qsizetype doubtfulBytes = 0;
    };

    /// Rules on the node at the start of `window`. A new judge trusts the alignment, as after a descriptor.
    Ruling judge(QByteArrayView window, bool atEnd);

private:
    void extendSmoothRun(QByteArrayView window);
    Ruling judgeSlowly(QByteArrayView window, bool atEnd);

    bool m_aligned = true;
    std::optional<int> m_lastAngle;
    /// How many nodes from the start of the window are known to pass their tests and to run on from the last.
    int m_smoothNodes = 0;
    qsizetype m_suspectBytes = 0;
};

} // namespace lidarscope::rplidar
