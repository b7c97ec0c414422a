#pragma once

#include "protocols/model/wifi_setup.h"

namespace lidarscope::feima_wifi {

/// Judges, from one status after another, whether the scanner has joined a network, and why it has not.
class JoinWatch
{
public:
    struct Target
    {
        QString ssid;
        /// Set for a saved network.
        std::optional<int> id;
        /// The credentials hold a space, which the scanner may take for their end.
        bool hasSpaces = false;
        bool withoutPassword = false;
    };

    /// An address that the scanner had before may be left over, so it counts only once it has lasted `settleTime`.
    JoinWatch(Target target, WifiStatus before, std::chrono::milliseconds settleTime);

    void see(const WifiStatus &status, std::chrono::milliseconds elapsed);
    bool isSettled() const;
    /// `heard` is the last scan, if there was one.
    Result<Outcome> verdict(const QList<WifiNetwork> &heard) const;

private:
    bool isOnTarget(const WifiStatus &status) const;
    Error diagnose(const QList<WifiNetwork> &heard) const;

    Target m_target;
    WifiStatus m_before;
    WifiStatus m_latest;
    std::chrono::milliseconds m_settleTime;
    std::chrono::milliseconds m_elapsed{};
    std::optional<std::chrono::milliseconds> m_onlineSince;
    bool m_stirred = false;
    bool m_reachedPasswordCheck = false;
};

} // namespace lidarscope::feima_wifi
