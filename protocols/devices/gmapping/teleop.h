#pragma once

#include "protocols/devices/gmapping/messages.h"
#include "protocols/devices/gmapping/settings.h"

#include <QTimer>

namespace lidarscope::gmapping {

/// The only source of robot commands. It sends none until it is armed, and follows every motion with stops.
class Teleop
{
public:
    /// Nothing acknowledges a command, so each stop is sent this often.
    static constexpr int stopsSent = 3;
    static constexpr auto stopInterval = 40ms;
    /// A motion that is not repeated within this time is stopped.
    static constexpr auto motionLifetime = 3 * DrivePad::repeatInterval;

    using Send = std::function<void(const QByteArray &)>;

    explicit Teleop(Send send);

    bool isArmed() const { return m_armed; }
    void arm() { m_armed = true; }
    /// Stops the robot if it is being driven.
    void disarm();
    /// The same for a link that is about to close: what stops remain are sent at once.
    void abandon();
    void drive(Motion motion);
    /// After an outage, which may have swallowed the last stops.
    void stopAgainIfDriven();
    /// The robot has been stopped over a working link, and may be someone else's to drive from now on.
    void release() { m_hasDriven = false; }

    const DriveSettings &settings() const { return m_settings; }
    /// Both disarm if commands change, as the user agreed to the old ones.
    void setSettings(const DriveSettings &settings);
    void setStamped(bool stamped);
    DrivePad pad() const;

private:
    Command commandFor(Motion motion) const;
    QString preview(Motion motion) const;
    void stop();
    /// Sends nothing before it returns, so it may be called while a packet is being read.
    void scheduleStop();
    void repeatStop();

    Send m_send;
    DriveSettings m_settings;
    Variant m_variant;
    bool m_armed = false;
    bool m_hasDriven = false;
    /// Runs while the robot is being driven.
    QTimer m_watchdog;
    QTimer m_stopPace;
    /// Made when the stop began, so that it is in the same form as the motion that it ends.
    QByteArray m_stop;
    int m_stopsLeft = 0;
};

} // namespace lidarscope::gmapping
