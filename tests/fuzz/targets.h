#pragma once

#include "tests/support/dice.h"

#include <QString>

#include <functional>

namespace lidarscope::testing {

/// One parser with what must hold for any input. libFuzzer and the ordinary suite both run these.
struct FuzzTarget
{
    QString name;
    /// Valid inputs.
    std::function<QByteArrayList(Dice &)> makeSeeds;
    /// Says what does not hold for this input, or gives nothing.
    std::function<QString(const QByteArray &)> flawIn;

    /// The seeds, and every input that has ever been a finding.
    QByteArrayList startingInputs() const;
};

QList<FuzzTarget> deviceTargets();
QList<FuzzTarget> fileTargets();
QList<FuzzTarget> networkTargets();
QList<FuzzTarget> typedTextTargets();

inline QList<FuzzTarget> fuzzTargets()
{
    return networkTargets() + typedTextTargets() + fileTargets() + deviceTargets();
}

} // namespace lidarscope::testing
