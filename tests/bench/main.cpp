#include "app/process/heap.h"
#include "tests/bench/benchmarks.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTextStream>

int main(int argc, char **argv)
{
    using namespace lidarscope;
    shareOneHeap();
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    // The rendering benchmarks are against OpenGL on the processor, even where there is a graphics card.
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    const QApplication application(argc, argv);
    applyTheme(Theme::Dark);
    QTextStream out(stdout);
    QTextStream errors(stderr);

    QStringList wanted = QCoreApplication::arguments().mid(1);
    const bool asJson = wanted.removeAll(u"--json"_s) > 0;
    QStringList known;
    for (const bench::Benchmark &benchmark : bench::benchmarks)
        known += benchmark.name;
    if (!std::ranges::all_of(wanted, [&](const QString &name) { return known.contains(name); })) {
        errors << "Usage: lidarscope-bench [--json] [NAME...]\nNames: " << known.join(u' ') << '\n';
        return 2;
    }

    int status = 0;
    for (const auto &[name, run, target] : bench::benchmarks) {
        if (!wanted.isEmpty() && !wanted.contains(name))
            continue;
        const auto result = run();
        if (!result) {
            errors << name << ": " << result.error().text() << Qt::endl;
            status = 1;
            continue;
        }
        const double ratio = result->ratio();
        const QJsonObject figures{{u"value"_s, result->value},
                                  {u"baseline"_s, result->baseline},
                                  {u"unit"_s, result->unit},
                                  {u"ratio"_s, ratio}};
        if (asJson)
            out << QJsonDocument(QJsonObject{{name, figures}}).toJson(QJsonDocument::Compact) << Qt::endl;
        else
            out << name << ": " << result->value << " against " << result->baseline << ' ' << result->unit
                << ", ratio " << ratio << Qt::endl;
        if (!result->note.isEmpty())
            errors << result->note << Qt::endl;
        const QString missed = ratio < target ? u"a ratio of %1"_s.arg(target) : result->missed;
        if (!missed.isEmpty()) {
            errors << name << " missed its target: " << missed << Qt::endl;
            status = 1;
        }
    }
    return status;
}
