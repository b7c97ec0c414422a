#include "tests/fuzz/targets.h"

#include "protocols/base/files.h"
#include "protocols/base/text.h"

#include <QDir>

namespace lidarscope::testing {

QByteArrayList FuzzTarget::startingInputs() const
{
    constexpr qint64 largestFinding = 1 << 20;
    Dice dice(1);
    QByteArrayList inputs = makeSeeds(dice);
    const QDir findings(QString::fromUtf8(FUZZ_FINDINGS));
    for (const QFileInfo &finding : findings.entryInfoList({name + u"-*"_s}, QDir::Files))
        inputs += readWholeFile(finding.filePath(), largestFinding).value();
    return inputs;
}

} // namespace lidarscope::testing
