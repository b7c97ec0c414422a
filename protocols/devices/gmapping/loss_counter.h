#pragma once

#include <QtGlobal>

#include <bitset>
#include <optional>

namespace lidarscope::gmapping {

/// Counts the gaps in a counter that wraps, whose values may come late or twice.
class LossCounter
{
public:
    /// Returns false for a value that is older than the newest.
    bool add(quint32 counter);
    /// The next value starts a new run. The losses so far are kept.
    void restart() { m_newest.reset(); }
    quint64 lost() const { return m_lost; }

private:
    static constexpr int window = 32;

    std::optional<quint32> m_newest;
    /// Bit n is set while the value n before the newest is counted as lost.
    std::bitset<window> m_missing;
    quint64 m_lost = 0;
};

} // namespace lidarscope::gmapping
