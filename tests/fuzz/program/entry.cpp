// libFuzzer's entry points. It leaves options that start with two dashes to the program.
#include "protocols/base/text.h"
#include "tests/fuzz/targets.h"
#include "tests/support/scratch_folder.h"

#include <QDir>
#include <QTextStream>

namespace lidarscope::testing {
namespace {

/// libFuzzer hands its callback no context.
FuzzTarget &chosenTarget()
{
    static FuzzTarget target;
    return target;
}

QString optionValue(const QString &prefix)
{
    for (const QString &argument : QCoreApplication::arguments()) {
        if (argument.startsWith(prefix))
            return argument.sliced(prefix.size());
    }
    return {};
}

void writeSeeds(const FuzzTarget &target, const QDir &folder)
{
    int number = 0;
    for (const QByteArray &input : target.startingInputs())
        writeFile(folder.filePath(u"seed-%1"_s.arg(++number)), input);
}

void chooseTarget()
{
    QStringList names;
    for (const FuzzTarget &target : fuzzTargets()) {
        names += target.name;
        if (target.name == optionValue(u"--target="_s))
            chosenTarget() = target;
    }
    if (QCoreApplication::arguments().contains(u"--list")) {
        QTextStream(stdout) << names.join(u' ') << '\n';
        std::exit(0);
    }
    if (chosenTarget().name.isEmpty()) {
        QTextStream(stderr) << "Usage: lidarscope-fuzz --list | --target=NAME [--seeds=FOLDER] [FILE|FOLDER...]\n";
        std::exit(2);
    }
    if (const QString folder = optionValue(u"--seeds="_s); !folder.isEmpty())
        writeSeeds(chosenTarget(), folder);
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    // Never destroyed, because Qt's own statics go first at exit.
    new QCoreApplication(*argc, *argv);
    chooseTarget();
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    if (const QString flaw = chosenTarget().flawIn({data, static_cast<qsizetype>(size)}); !flaw.isEmpty())
        qFatal("Flaw: %s", qPrintable(flaw));
    return 0;
}
// NOLINTEND(readability-identifier-naming)

} // namespace lidarscope::testing
