#include "tests/support/gui/clicks.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/images/image_pane.h"
#include "widgets/images/image_view.h"

#include <QCheckBox>
#include <QLabel>
#include <QSlider>

namespace lidarscope::testing {

class ImageViewTest : public QObject
{
    Q_OBJECT

    /// Three pixels by two, so that a row is no multiple of four bytes.
    static ImagePtr grey(const QString &key, const QByteArray &pixels)
    {
        return std::make_shared<Image>(Image{.key = key, .label = key, .width = 3, .height = 2, .pixels = pixels});
    }

    static ImagePtr disparity(double depthNumerator)
    {
        Image image{{}, u"disparity"_s, u"Disparity"_s, Image::Format::Disparity16, 3, 2,
                    {}, 1.0 / 16,       depthNumerator};
        for (const int value : {160, 0, 800, 480, 480, 480})
            appendNumber(image.pixels, static_cast<quint16>(value));
        return std::make_shared<Image>(image);
    }

    static QPoint centreOf(const ImagePane &pane, int x, int y)
    {
        const QRect shown = pane.imageRect();
        return shown.topLeft() + QPoint(shown.width() * (2 * x + 1) / 6, shown.height() * (2 * y + 1) / 4);
    }

    static QColor colourAt(ImagePane &pane, int x, int y)
    {
        QCoreApplication::processEvents();
        return pane.grab().toImage().pixel(centreOf(pane, x, y));
    }

    QString hover(const ImagePane &pane, int x, int y)
    {
        QCoreApplication::processEvents();
        QTest::mouseMove(m_view->windowHandle(), pane.mapTo(m_view.get(), centreOf(pane, x, y)));
        return pane.readout();
    }

    QList<ImagePane *> panes() const { return m_view->findChildren<ImagePane *>(); }

    std::unique_ptr<ImageView> m_view;

private slots:
    void init()
    {
        m_view = std::make_unique<ImageView>();
        showAt(*m_view, {900, 400});
    }

    void cleanup() { m_view.reset(); }

    void saysWhatToDoUntilAWholeImageComes()
    {
        const auto *hint = m_view->findChild<QLabel *>();
        m_view->addImage(grey(u"left"_s, "short"));
        QVERIFY(hint->isVisible() && hint->text().contains(u"Start the cameras"));
        m_view->addImage(grey(u"left"_s, "enough"));
        QVERIFY(!hint->isVisible());
    }

    void givesEachCameraAPane()
    {
        m_view->addImage(grey(u"right"_s, QByteArray(6, 9)));
        m_view->addImage(grey(u"left"_s, QByteArray(6, 1)));
        m_view->addImage(grey(u"left"_s, QByteArray::fromHex("00 10 20 30 40 ff")));
        QCOMPARE(panes().size(), 2);
        ImagePane &right = *panes()[0];
        ImagePane &left = *panes()[1];
        QCOMPARE(colourAt(right, 0, 0), QColor(9, 9, 9));
        QCOMPARE(colourAt(left, 0, 1), QColor(0x30, 0x30, 0x30));
        QCOMPARE(hover(left, 2, 1), u"(2, 1)  grey 255");
        QVERIFY(left.geometry().right() < right.x());
        m_view->resize(400, 700);
        QVERIFY(eventually([&] { return left.geometry().bottom() < right.y(); }));
    }

    void coloursDisparityAndTellsItsDepth()
    {
        m_view->addImage(disparity(1200));
        ImagePane &pane = *panes().first();
        const QColor distant = colourAt(pane, 0, 0);
        const QColor close = colourAt(pane, 2, 0);
        QVERIFY(distant.blue() > 2 * distant.red() && close.red() > 2 * close.blue());
        QCOMPARE(colourAt(pane, 1, 0), QColor(Qt::black));

        const QImage plain = pane.grab().toImage();
        QSet<QRgb> legend;
        for (int x = 0; x < plain.width(); ++x)
            legend += plain.pixel(x, pane.imageRect().bottom() + pane.marginHeight() / 4);
        QVERIFY(legend.contains(close.rgb()));
        QVERIFY(legend.size() > 100);

        QCOMPARE(hover(pane, 1, 0), u"(1, 0)  no match");
        QCOMPARE(hover(pane, 2, 0), u"(2, 0)  50.00 px, depth 1.500 m");
        QVERIFY(pane.grab().toImage() != plain);
        m_view->addImage(disparity(0));
        QCOMPARE(pane.readout(), u"(2, 0)  50.00 px, not calibrated");
    }

    void theColourScaleHoldsStill()
    {
        const DisparityRange range{100, 600};
        QCOMPARE(range.following({130, 550}).high, 600);
        QCOMPARE(range.following({}).high, 600);
        QCOMPARE(range.following({100, 900}).high, 900);
    }

    void stepsBackThroughABoundedHistory()
    {
        for (int frame = 0; frame < 400; ++frame)
            m_view->addImage(grey(u"left"_s, QByteArray(6, static_cast<char>(frame / 2))));
        ImagePane &pane = *panes().first();
        QCOMPARE(colourAt(pane, 0, 0).red(), 199);
        QTest::keyClick(m_view->findChild<QSlider *>(), Qt::Key_Home);
        m_view->addImage(grey(u"left"_s, QByteArray(6, 1)));
        QCOMPARE(colourAt(pane, 0, 0).red(), 50);

        QTest::keyClick(m_view->findChild<QCheckBox *>(), Qt::Key_Space);
        QCOMPARE(colourAt(pane, 0, 0).red(), 199);
        m_view->addImage(grey(u"left"_s, QByteArray(6, 2)));
        QCOMPARE(colourAt(pane, 0, 0).red(), 2);
    }
};

LIDARSCOPE_TEST(ImageViewTest)

} // namespace lidarscope::testing

#include "image_view_test.moc"
