#pragma once

#include "protocols/devices/common/emulation/faults.h"
#include "protocols/devices/feima/job.h"
#include "protocols/devices/feima/messages.h"
#include "protocols/devices/feima/methods.h"

namespace lidarscope::feima {

/// What an emulated scanner holds, and how it answers each method. It knows no network and no clock.
class EmulatedScanner
{
public:
    enum class Model : quint8 { Slam2000, Slam100 };

    struct Setup
    {
        Model model = Model::Slam2000;
        bool jobRunning = true;
        /// How long each of warming up, optimising and saving takes.
        std::chrono::milliseconds stage = 3s;
    };

    /// `faults` must outlive it.
    EmulatedScanner(const Setup &setup, const Faults &faults);

    Reply answer(const Request &request);
    void advance(std::chrono::milliseconds elapsed);
    /// As the button on the handle does. Returns the parameters of the notification, or nothing outside a job.
    std::optional<QJsonObject> pressButton();

    MappingState state() const { return m_state; }
    QJsonObject mappingInfo() const;
    QJsonObject batteryState() const;
    bool has(Method method) const;

private:
    bool isWorking() const { return m_state == MappingState::Initialising || m_state == MappingState::Mapping; }
    void enter(MappingState state);
    QJsonValue read(Method method, const Values &arguments) const;
    QJsonObject statusWords() const;
    Reply obey(Method method, const Values &arguments);
    Reply changeControlPoints(Method method, const Values &arguments);
    Reply changeSettings(Method method, const Values &arguments);
    QJsonObject addControlPoint(const QString &name, int type);

    Setup m_setup;
    const Faults *m_faults;
    MappingState m_state;
    std::chrono::milliseconds m_inState{};
    std::chrono::milliseconds m_uptime{};
    int m_mission = 1;
    QJsonArray m_controlPoints;
    int m_nextIndex = 0;
    /// By the method that reads them.
    std::map<Method, QJsonObject> m_settings;
    qint64 m_clockOffset = 0;
    double m_motorSpeed = 18;
    int m_usedMegabytes = 131'072;
};

} // namespace lidarscope::feima
