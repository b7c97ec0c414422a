#include "protocols/devices/feima/emulated_scanner.h"

#include "protocols/devices/feima/settings.h"

#include <QTimeZone>

namespace lidarscope::feima {
namespace {

constexpr int totalMegabytes = 488'000;

Reply done(const QJsonValue &result = {})
{
    return {Reply::Kind::Done, result};
}

/// A device's messages are not translated.
Reply refused(const char *message)
{
    return {.kind = Reply::Kind::Refused, .reason = QString::fromLatin1(message)};
}

QJsonObject withStatus(int status)
{
    return {{u"status"_s, status}};
}

QJsonObject initialCameras()
{
    QJsonObject cameras{{u"name"_s, u"emulated"_s}, {u"corCamState"_s, 0}, {u"optCamState"_s, 0}};
    for (const BoundSetting &bound : boundSettings()) {
        if (bound.reader == Method::GetCameraInfo)
            cameras[bound.resultKey] =
                bound.resultKey.endsWith(u"Open") || bound.resultKey.endsWith(u"Inter") ? 1 : 0;
    }
    return cameras;
}

bool selects(const Values &arguments, const Values &selector)
{
    return std::all_of(selector.keyBegin(), selector.keyEnd(),
                       [&](const QString &key) { return arguments[key].toString() == selector[key].toString(); });
}

} // namespace

EmulatedScanner::EmulatedScanner(const Setup &setup, const Faults &faults)
    : m_setup(setup),
      m_faults(&faults),
      m_state(setup.jobRunning ? MappingState::Mapping : MappingState::Idle),
      m_settings{
          {Method::GetSysTime, objectIn(R"({"timezone": "UTC"})")},
          {Method::GetProjState,
           objectIn(R"({"prj_name": "Demo", "prj_path": "/mnt/udisk", "prj_time": "", "prj_type": 0})")},
          {Method::GetCameraInfo, initialCameras()},
          {Method::GetWifiStatus, objectIn(R"({"country": "CN", "fre": 1})")},
          {Method::GetNtripSettings, objectIn(R"({"host": "caster.example", "port": 2101, "mount_point": "RTCM32",
                                                 "username": "demo", "password": "emulated-secret"})")},
      }
{}

bool EmulatedScanner::has(Method method) const
{
    return m_setup.model == Model::Slam2000 || pathOf(method).startsWith(u"/slam/");
}

void EmulatedScanner::enter(MappingState state)
{
    m_state = state;
    m_inState = {};
}

void EmulatedScanner::advance(std::chrono::milliseconds elapsed)
{
    m_uptime += elapsed;
    m_inState += elapsed;
    if (m_inState < m_setup.stage)
        return;
    if (m_state == MappingState::Initialising)
        enter(m_faults->has("mapping-fails"_L1) ? MappingState::Failed : MappingState::Mapping);
    else if (m_state == MappingState::Optimising)
        enter(MappingState::Saving);
    else if (m_state == MappingState::Saving)
        enter(MappingState::Finished);
}

QJsonObject EmulatedScanner::mappingInfo() const
{
    qint64 progress = m_state == MappingState::Finished ? 100 : 0;
    if (m_state == MappingState::Optimising || m_state == MappingState::Saving)
        progress = m_inState * 100 / m_setup.stage;
    return {{u"id"_s, qint64{m_uptime / 1s}},
            {u"mission_id"_s, m_mission},
            {u"state"_s, static_cast<int>(m_state)},
            {u"timestamp"_s, QDateTime::currentSecsSinceEpoch() + m_clockOffset},
            {u"progress"_s, progress}};
}

QJsonObject EmulatedScanner::batteryState() const
{
    QJsonObject battery = objectIn(R"({"app_version": 1, "sn": 1, "cycle_count": 42, "temperature": 31.5,
        "voltage": 11.7, "battery_vol_1": 3.9, "battery_vol_2": 3.9, "battery_vol_3": 3.9, "current": -1.8,
        "full_charge_capacity": 3000, "safety_status": 0, "other_status": 0, "power_status": 0})");
    const qint64 charge = m_faults->has("low-battery"_L1) ? 8 : std::max<qint64>(87 - m_uptime / 2min, 30);
    battery[u"rsoc"] = charge;
    battery[u"remain_capacity"] = charge * 30;
    return battery;
}

QJsonObject EmulatedScanner::statusWords() const
{
    const int lidarFault = m_faults->has("lidar-fault"_L1) ? 1 : 0;
    if (m_setup.model == Model::Slam100) {
        QJsonObject words =
            objectIn(R"({"statusCode1": 0, "statusCod2": 0, "statusCode3": 0, "statusCode4": 0, "devStatus": 0})");
        words[u"statusCode5"] = lidarFault;
        return words;
    }
    QJsonObject words =
        objectIn(R"({"code_mcu": 0, "code_fpga": 0, "code_i2000": 0, "code_imu": 0, "code_raster": 0,
                                    "code_time_sync": 0, "code_camera": 0})");
    words[u"code_command"] = (isWorking() ? 1 << 3 : 0) | (m_state == MappingState::Mapping ? 1 << 15 : 0) |
                             (m_state == MappingState::Failed ? 1 << 7 : 0);
    words[u"code_lidar"] = (isWorking() ? 1 << 6 : 0) | lidarFault;
    return words;
}

Reply EmulatedScanner::answer(const Request &request)
{
    const auto method = methodAt(request.path);
    if (!method || !has(*method))
        return {.kind = Reply::Kind::NoSuchMethod, .reason = u"Method not found"_s};
    for (const Setting &argument : describeAction(*method).arguments) {
        const bool isRequired = !argument.value.isValid() && *method != Method::SetRunMode;
        const bool isGiven = request.arguments.contains(argument.key);
        if (isGiven ? !argument.accept(request.arguments[argument.key]) : isRequired)
            return refused("invalid parameter");
    }
    return onlyReads(*method) ? done(read(*method, request.arguments)) : obey(*method, request.arguments);
}

QJsonValue EmulatedScanner::read(Method method, const Values &arguments) const
{
    QJsonObject result = m_settings.contains(method) ? m_settings.at(method) : QJsonObject();
    switch (method) {
    case Method::GetVersion:
        return QJsonObject{{u"model"_s, m_setup.model == Model::Slam100 ? u"SLAM100"_s : u"SLAM2000"_s},
                           {u"version"_s, u"0.6.6-emulated"_s}};
    case Method::GetSerialNumber: return objectIn(R"({"serialNo": "EMULATED0001"})");
    case Method::GetMainBoardInfo: return objectIn(R"({"main_board": "emulated"})");
    case Method::GetWorkStatus: return withStatus(isWorking() ? 1 : 0);
    case Method::GetMappingInfo: return mappingInfo();
    case Method::GetRecordPointList: return m_controlPoints;
    case Method::GetErrorStatus: return statusWords();
    case Method::GetBatteryState: return batteryState();
    case Method::ExistsTimezone:
        return QTimeZone::isTimeZoneIdAvailable(arguments[u"timezone"_s].toString().toUtf8());
    case Method::GetSsdInfo:
        return QJsonObject{{u"total_space"_s, totalMegabytes},
                           {u"free_space"_s, totalMegabytes - m_usedMegabytes},
                           {u"used_space"_s, m_usedMegabytes}};
    case Method::GetRunState:
        result = objectIn(
            R"({"run_rote": 1200, "cpu_use": 46, "mem_use": 38, "cpu_temp": 54, "active_sta": 1, "ssd_mount": 0})");
        result[u"run_time"] = qint64{m_uptime / 1s};
        result[u"record_time"] = qint64{isWorking() ? m_inState / 1s : 0};
        return result;
    case Method::GetMotorBoardState:
        result = objectIn(
            R"({"total_voltage": 11.7, "battery_voltage": 11.7, "lidar_voltage": 12, "mc_ph_current_1": 0.1,
            "mc_ph_current_2": 0.1, "mc_ph_current_3": 0.1, "motor_state": 0, "raster_num": 0, "temp_rk": 49,
            "temp_fpga": 44, "pps_count": 0})");
        result[u"rotate_speed"] = isWorking() ? m_motorSpeed : 0;
        return result;
    case Method::GetSysTime: {
        const QDateTime time = QDateTime::currentDateTimeUtc()
                                   .addSecs(m_clockOffset)
                                   .toTimeZone(QTimeZone(result[u"timezone"].toString().toUtf8()));
        result[u"time"] = time.toString(u"yyyy-MM-dd HH:mm:ss");
        result[u"timestamp"] = time.toSecsSinceEpoch();
        result[u"offset"] = time.offsetFromUtc();
        return result;
    }
    default: return result;
    }
}

Reply EmulatedScanner::obey(Method method, const Values &arguments)
{
    const bool isSaving = m_state == MappingState::Optimising || m_state == MappingState::Saving;
    switch (method) {
    case Method::StartWork:
        if (isWorking() || isSaving)
            return done(withStatus(0));
        ++m_mission;
        m_controlPoints = {};
        m_nextIndex = 0;
        enter(MappingState::Initialising);
        return done(withStatus(2));
    case Method::EndWork:
        if (!isWorking() && m_state != MappingState::Failed)
            return done(withStatus(0));
        enter(isWorking() ? MappingState::Optimising : MappingState::Idle);
        return done(withStatus(3));
    case Method::Restart:
    case Method::ControlByType: enter(MappingState::Idle); return done(QJsonObject());
    case Method::FormatStorage:
        if (isWorking() || isSaving)
            return refused("storage is in use");
        m_usedMegabytes = 0;
        return done(0);
    case Method::Capture: return done(withStatus(1));
    case Method::RecordPoint:
    case Method::RecordPointWithName:
    case Method::SetRecordPointName:
    case Method::RemoveRecordPoint: return changeControlPoints(method, arguments);
    default: return changeSettings(method, arguments);
    }
}

QJsonObject EmulatedScanner::addControlPoint(const QString &name, int type)
{
    constexpr qsizetype mostPoints = 500;
    if (!isWorking() || m_controlPoints.size() >= mostPoints)
        return {};
    const QJsonObject point{{u"index"_s, m_nextIndex++},
                            {u"time"_s, QDateTime::currentSecsSinceEpoch() + m_clockOffset},
                            {u"name"_s, name},
                            {u"type"_s, type}};
    m_controlPoints.append(point);
    return point;
}

std::optional<QJsonObject> EmulatedScanner::pressButton()
{
    const QJsonObject point = addControlPoint(u"P%1"_s.arg(m_nextIndex), 1);
    if (point.isEmpty())
        return std::nullopt;
    return QJsonObject{{u"mark_idex"_s, point[u"index"]}, {u"time"_s, point[u"time"]}, {u"local_info"_s, u""_s}};
}

Reply EmulatedScanner::changeControlPoints(Method method, const Values &arguments)
{
    const QString name = arguments[u"name"_s].toString();
    if (method == Method::RecordPoint || method == Method::RecordPointWithName) {
        const QJsonObject point = addControlPoint(name, arguments.value(u"type"_s, 1).toInt());
        return point.isEmpty() ? refused("no job is running, or the list is full") : done(point);
    }
    for (qsizetype at = 0; at < m_controlPoints.size(); ++at) {
        QJsonObject point = m_controlPoints[at].toObject();
        if (point[u"index"] != arguments[u"index"_s].toInt())
            continue;
        if (method == Method::RemoveRecordPoint) {
            m_controlPoints.removeAt(at);
            return done(withStatus(1));
        }
        point[u"name"] = name;
        m_controlPoints[at] = point;
        return done();
    }
    return refused("no such point");
}

Reply EmulatedScanner::changeSettings(Method method, const Values &arguments)
{
    if (m_faults->has("refuse-writes"_L1))
        return refused("device busy");
    if (m_faults->has("ignore-writes"_L1))
        return done();
    if (method == Method::SyncTime && arguments.contains(u"timestamp"_s))
        m_clockOffset = arguments[u"timestamp"_s].toLongLong() - QDateTime::currentSecsSinceEpoch();
    if (method == Method::SetMotorSpeed)
        m_motorSpeed = arguments[u"speed"_s].toDouble();
    for (const BoundSetting &bound : boundSettings()) {
        if (bound.writer != method || !bound.isReported() || !arguments.contains(bound.parameter) ||
            !selects(arguments, bound.selector))
            continue;
        const QVariant value = arguments[bound.parameter];
        m_settings[bound.reader][bound.resultKey] =
            bound.setting.type == Setting::Type::Text ? QJsonValue(value.toString()) : QJsonValue(value.toInt());
    }
    QJsonObject result;
    if (method == Method::SetWifiCountryMode) {
        result = m_settings[Method::GetWifiStatus];
        result[u"setWifi"] = 1;
    } else if (method == Method::SetNtripMes) {
        for (const QString &key : {u"mount_point"_s, u"username"_s, u"password"_s})
            result[key] = m_settings[Method::GetNtripSettings].value(key);
    }
    return result.isEmpty() ? done() : done(result);
}

} // namespace lidarscope::feima
