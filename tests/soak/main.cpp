#include "app/process/heap.h"
#include "tests/soak/judgements.h"
#include "tests/soak/soak.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTextStream>

int main(int argc, char **argv)
{
    using namespace lidarscope;
    shareOneHeap();
    const QApplication application(argc, argv);
    QTextStream out(stdout);
    QTextStream errors(stderr);

    QCommandLineParser parser;
    const QCommandLineOption length(u"minutes"_s, u"How long to run, from 2 to 10000."_s, u"N"_s, u"20"_s);
    const QCommandLineOption sabotage(u"sabotage"_s, u"Do harm on purpose, to show that it is noticed."_s);
    parser.addOptions({length, sabotage});
    const bool understood = parser.parse(QCoreApplication::arguments()) && parser.positionalArguments().isEmpty();
    const std::chrono::minutes minutes(parser.value(length).toInt());
    if (!understood || minutes < 2min || minutes > 10000min) {
        errors << parser.helpText();
        return 2;
    }

    applyTheme(Theme::System);
    const auto figures = soak::Soak(parser.isSet(sabotage)).run(static_cast<int>(minutes / soak::roundLength));
    if (!figures) {
        errors << "The soak could not go on. " << figures.error().text() << Qt::endl;
        return 1;
    }
    out << figures->reconnects << " reconnects, " << figures->tabsClosed << " tabs opened and closed, "
        << figures->stalls << " stalls of the window and as many of the disk\n";
    const QList<soak::Judgement> judgements = soak::judge(*figures);
    for (const auto &[name, holds, grounds] : judgements)
        out << (holds ? "pass  " : "FAIL  ") << name << ": " << grounds << '\n';
    return std::ranges::all_of(judgements, &soak::Judgement::holds) ? 0 : 1;
}
