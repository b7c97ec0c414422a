#include "tests/bench/benchmarks.h"

#include <QApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTextStream>

int main(int argc, char **argv)
{
    using namespace lidarscope;
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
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
    for (const auto &[name, run] : bench::benchmarks) {
        if (!wanted.isEmpty() && !wanted.contains(name))
            continue;
        const auto result = run();
        if (!result) {
            errors << name << ": " << result.error().text() << Qt::endl;
            status = 1;
            continue;
        }
        const double ratio = result->baseline > 0 ? result->value / result->baseline : 0;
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
    }
    return status;
}
