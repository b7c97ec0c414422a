#pragma once

#include "protocols/model/controls.h"

namespace lidarscope::feima {

enum class Method : quint8 {
    StartWork,
    EndWork,
    GetWorkStatus,
    GetMappingInfo,
    RecordPointWithName,
    RecordPoint,
    SetRecordPointName,
    RemoveRecordPoint,
    GetRecordPointList,
    GetVersion,
    GetSerialNumber,
    GetMainBoardInfo,
    GetErrorStatus,
    GetBatteryState,
    GetSsdInfo,
    GetRunState,
    SyncTime,
    GetSysTime,
    ExistsTimezone,
    GetProjState,
    SetProjState,
    Capture,
    GetCameraInfo,
    SetCameraConfigs,
    GetMotorBoardState,
    SetMotorSpeed,
    SetRunMode,
    GetWifiStatus,
    SetWifiCountryMode,
    GetNtripSettings,
    SetNtripServer,
    SetNtripMes,
    Restart,
    ControlByType,
    FormatStorage,
};

inline constexpr int methodCount = static_cast<int>(Method::FormatStorage) + 1;

QString pathOf(Method method);
std::optional<Method> methodAt(const QString &path);
/// "start-work" for "/slam/start_work".
QString actionKeyOf(Method method);

/// Only these are ever sent twice.
bool onlyReads(Method method);
std::chrono::milliseconds replyTimeoutOf(Method method);

Action describeAction(Method method);
/// Leaves out the optional arguments that were not given.
Values parametersOf(Method method, Values arguments);

// The choices that actions and settings share.
QList<Choice> runModes();
QList<Choice> wifiBands();

} // namespace lidarscope::feima
