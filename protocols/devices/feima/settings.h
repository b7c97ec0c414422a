#pragma once

#include "protocols/devices/feima/methods.h"

#include <QJsonObject>

namespace lidarscope::feima {

/// A setting, with the methods that read and write it.
struct BoundSetting
{
    Setting setting;
    Method reader;
    /// Its key in the reader's result. Empty if the device never reports it: the reader then only shows whether
    /// the model has that part.
    QString resultKey;
    Method writer;
    QString parameter;
    /// The parameters that tell the writer which setting is meant.
    Values selector;

    bool isReported() const { return !resultKey.isEmpty(); }
    /// In the setting's own type. Invalid if it is not there.
    QVariant valueIn(const QJsonObject &result) const;
};

/// In the order in which they are written: those that may cut the link come last.
QList<BoundSetting> boundSettings();

/// One call that writes one or more settings.
struct Write
{
    Method method;
    Values parameters;
    QList<BoundSetting> settings;
};

QList<Write> planWrites(const Values &changes);

} // namespace lidarscope::feima
