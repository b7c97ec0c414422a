#include "tests/support/gui/clicks.h"
#include "tests/support/registry.h"
#include "widgets/plots/reading_plot.h"

#include <QComboBox>
#include <QSignalSpy>
#include <QTreeWidget>

#include <qcustomplot.h>

namespace lidarscope::testing {

class ReadingPlotTest : public QObject
{
    Q_OBJECT

    static constexpr Timestamp start{1'700'000'000s};

    /// A second apart. Only the speed is a headline, and it rises.
    static void feed(ReadingPlot &plot, int from, int to)
    {
        for (int second = from; second < to; ++second)
            plot.addReadings(start + second * 1s, {{u"speed"_s, u"Speed"_s, u"m/s"_s, 2, true, second * 0.01},
                                                   {u"cpu"_s, u"Processor"_s, u"°C"_s, 0, false, 70},
                                                   {u"case"_s, u"Case"_s, u"°C"_s, 0, false, 30}});
    }

    static void clickTick(const ReadingPlot &plot, int row)
    {
        const auto *list = plot.findChild<QTreeWidget *>();
        const QRect item = list->visualItemRect(list->topLevelItem(row));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {item.left() + 10, item.center().y()});
    }

    /// The pixels of the chart that have the colour which the list shows for `row`.
    static QPolygon lineOf(const ReadingPlot &plot, int row)
    {
        const auto colour =
            plot.findChild<QTreeWidget *>()->topLevelItem(row)->data(0, Qt::DecorationRole).value<QColor>();
        QCoreApplication::processEvents();
        const QImage image = plot.findChild<QCustomPlot *>()->grab().toImage();
        QPolygon line;
        for (int x = 0; x < image.width(); ++x) {
            for (int y = 0; y < image.height(); ++y) {
                if (image.pixel(x, y) == colour.rgb())
                    line.append({x, y});
            }
        }
        return line;
    }

private slots:
    void drawsTheHeadlinesAtFirst()
    {
        ReadingPlot plot;
        showAt(plot, {900, 400});
        QVERIFY(!plot.findChild<QCustomPlot *>()->isVisible());
        feed(plot, 0, 61);
        const QPolygon line = lineOf(plot, 0);
        QVERIFY(line.size() > 200);
        QVERIFY(line.first().y() - line.last().y() > 200);
        QCOMPARE(plot.findChild<QCustomPlot *>()->graphCount(), 1);
        QCOMPARE(plot.findChild<QTreeWidget *>()->topLevelItem(0)->text(1), u"0.60 m/s");
    }

    void keepsUnitsApart()
    {
        ReadingPlot plot;
        showAt(plot, {900, 400});
        feed(plot, 0, 61);
        clickTick(plot, 1);
        clickTick(plot, 2);
        const auto *charts = plot.findChild<QCustomPlot *>();
        QCOMPARE(charts->axisRectCount(), 2);
        const QRect speed = lineOf(plot, 0).boundingRect();
        const QRect hot = lineOf(plot, 1).boundingRect();
        const QRect cool = lineOf(plot, 2).boundingRect();
        QVERIFY(speed.height() > 100 && hot.width() > 300 && cool.width() > 300);
        QVERIFY(speed.bottom() < hot.top() && hot.bottom() + 100 < cool.top());

        for (const int row : {0, 1, 2})
            clickTick(plot, row);
        QVERIFY(!charts->isVisible());
    }

    void showsTheChosenSpan()
    {
        ReadingPlot plot;
        showAt(plot, {900, 400});
        feed(plot, 0, 60);
        const int wide = lineOf(plot, 0).boundingRect().width();
        QTest::keyClick(plot.findChild<QComboBox *>(), Qt::Key_Down);
        const int narrow = lineOf(plot, 0).boundingRect().width();
        QVERIFY(narrow > wide / 15 && narrow < wide / 7);
    }

    void drawsNothingWhileHiddenAndCatchesUp()
    {
        ReadingPlot plot;
        showAt(plot, {900, 400});
        feed(plot, 0, 2);
        QCoreApplication::processEvents();
        plot.hide();
        const QSignalSpy replots(plot.findChild<QCustomPlot *>(), &QCustomPlot::beforeReplot);
        feed(plot, 2, 61);
        QCoreApplication::processEvents();
        QCOMPARE(replots.size(), 0);
        showAt(plot, {900, 400});
        QVERIFY(lineOf(plot, 0).boundingRect().width() > 300);
    }

    void leavesAnOutageBlank()
    {
        ReadingPlot plot;
        showAt(plot, {900, 400});
        feed(plot, 0, 20);
        feed(plot, 40, 61);
        const QPolygon line = lineOf(plot, 0);
        const QRect whole = line.boundingRect();
        QVERIFY(whole.width() > 300);
        QVERIFY(std::ranges::none_of(
            line, [&](QPoint at) { return std::abs(at.x() - whole.center().x()) < whole.width() / 8; }));
    }

    void boundsItsHistory()
    {
        ReadingHistory history;
        for (int tick = 0; tick < 100'000; ++tick)
            history.add(start + tick * 100ms, {{.key = u"a"_s}, {.key = QString::number(tick % 1000)}});
        QCOMPARE(history.series().size(), ReadingHistory::mostSeries);
        QCOMPARE(history.series().first().samples.size(), 18'001U);
        history.add(start, {{.key = u"a"_s}});
        QCOMPARE(history.series().first().samples.size(), 1U);
    }
};

LIDARSCOPE_TEST(ReadingPlotTest)

} // namespace lidarscope::testing

#include "reading_plot_test.moc"
