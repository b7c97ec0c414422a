#include "app/analysis/check/report.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

#include <QImage>

namespace lidarscope::testing {

class CheckCriteriaTest : public QObject
{
    Q_OBJECT

    /// One beam in each degree from `first` to `last`, which returns unless it is in one of `dark`.
    static Scan2D fan(int first, int last, const QList<std::pair<int, int>> &dark = {})
    {
        Scan2D scan;
        for (int angle = first; angle <= last; ++angle) {
            const bool isDark = std::ranges::any_of(
                dark, [&](const auto &range) { return angle >= range.first && angle <= range.second; });
            scan.samples.push_back({static_cast<float>(radians(angle)), isDark ? 0.0F : 4.0F});
        }
        return scan;
    }

    static QList<Sector> blindIn(const Scan2D &scan)
    {
        Coverage coverage;
        coverage.add(scan);
        return coverage.blindSectors();
    }

    static Observation validMinute(const Scan2D &scan = fan(0, 359))
    {
        Observation seen{.duration = 60s, .worstHealth = Health::Good, .lostMessages = 6, .damagedPackets = 6};
        seen.tally(Measurement::Scans) = {180, 2500ms};
        seen.coverage.add(scan);
        return seen;
    }

    static QString keysWith(Verdict verdict, const Observation &seen, const ViewSet &views = {.scan = true},
                            const Values &limits = {}, const std::optional<Result<Comparison>> &profile = {})
    {
        QStringList keys;
        for (const Criterion &criterion : judge(seen, views, Limits::from(limits).value(), profile)) {
            if (criterion.verdict == verdict)
                keys += criterion.key;
        }
        return keys.join(u' ');
    }

private slots:
    void eachCriterionFailsAloneJustPastItsLimit()
    {
        QCOMPARE(keysWith(Verdict::Pass, validMinute(fan(0, 359, {{10, 39}}))),
                 u"connection health findings rates loss errors returns blind_sectors");
        const auto failing = [](const std::function<void(Observation &)> &spoil) {
            Observation seen = validMinute();
            spoil(seen);
            return keysWith(Verdict::Fail, seen);
        };
        QCOMPARE(failing([](Observation &seen) { seen.interruption = Error{u"Gone."_s}; }), u"connection");
        QCOMPARE(failing([](Observation &seen) { seen.worstHealth = Health::Warning; }), u"health");
        QCOMPARE(failing([](Observation &seen) { seen.findings = {{u"a"_s, Severity::Warning}}; }), u"findings");
        QCOMPARE(failing([](Observation &seen) { seen.findings = {{u"a"_s, Severity::Note}}; }), u"");
        QCOMPARE(failing([](Observation &seen) { --seen.tally(Measurement::Scans).count; }), u"rates");
        QCOMPARE(failing([](Observation &seen) { seen.tally(Measurement::Scans).longestPause += 1ms; }), u"rates");
        QCOMPARE(failing([](Observation &seen) { seen.tally(Measurement::Poses).count = 59; }), u"rates");
        QCOMPARE(failing([](Observation &seen) { seen.lostMessages = 7; }), u"loss");
        QCOMPARE(failing([](Observation &seen) { seen.runsOfNoise = 1; }), u"errors");
        QCOMPARE(failing([](Observation &seen) { seen.coverage.add(fan(0, 360, {{0, 360}})); }), u"returns");
        QCOMPARE(keysWith(Verdict::Fail, validMinute(fan(0, 359, {{10, 40}}))), u"blind_sectors");
        const Comparison differs{{.state = ComparedSetting::State::Different}};
        QCOMPARE(keysWith(Verdict::Fail, validMinute(), {.scan = true}, {}, differs), u"profile");
    }

    void whatCannotBeJudgedDoesNotPass()
    {
        Observation clouds{.duration = 10s};
        clouds.tally(Measurement::Clouds).count = 100;
        QCOMPARE(keysWith(Verdict::NotApplicable, clouds, {.cloud = true}),
                 u"health loss returns blind_sectors profile");
        QCOMPARE(keysWith(Verdict::Pass, {}), u"connection");
        QCOMPARE(keysWith(Verdict::Fail, {}), u"rates");
    }

    void aMissingStreamFailsIfTheKindOrTheProfileDemandsIt()
    {
        const ViewSet both{.scan = true, .cloud = true};
        QCOMPARE(keysWith(Verdict::Fail, validMinute(), both), u"rates");
        QCOMPARE(keysWith(Verdict::Fail, validMinute(), both, {{u"min_cloud_hz"_s, 0}}), u"");
        QCOMPARE(keysWith(Verdict::Fail, validMinute(), {.scan = true}, {{u"min_pose_hz"_s, 1}}), u"rates");
        EXPECT_MENTION(problem(Limits::from({{u"min_pose"_s, 1}})), u"\"min_pose\"");
        EXPECT_MENTION(problem(Limits::from({{u"max_blind_degrees"_s, 361}})), u"from 0 to 360");
    }

    void findsBlindSectors()
    {
        QCOMPARE(blindIn(fan(-135, 135)), QList<Sector>());
        QCOMPARE(blindIn(fan(-180, 179, {{-20, 9}, {50, 89}})), (QList<Sector>{{50, 40}, {340, 30}}));
        QCOMPARE(blindIn(fan(-135, 135, {{-135, -126}, {116, 135}})), (QList<Sector>{{116, 20}, {225, 10}}));
        QCOMPARE(blindIn(fan(-90, 90, {{-90, 90}})), (QList<Sector>{{270, 181}}));
        QCOMPARE(blindIn(fan(0, 359, {{0, 359}})), (QList<Sector>{{0, 360}}));
    }

    void thePictureHasTheLeftOnTheLeft()
    {
        const QImage picture = QImage::fromData(drawScan(fan(80, 100), {{260, 20}}).png);
        QCOMPARE(picture.size(), QSize(640, 640));
        QVERIFY(qRed(picture.pixel(8, 320)) < 40);
        QVERIFY(qRed(picture.pixel(600, 335)) > qBlue(picture.pixel(600, 335)) + 20);
        QCOMPARE(picture.pixel(40, 335), qRgb(255, 255, 255));
    }

    void theSampleOfPointsIsBoundedAndEven()
    {
        PointSample sample;
        CloudFrame cloud{.points = std::vector<CloudPoint>(10'000)};
        for (; cloud.origin.x < 100; ++cloud.origin.x)
            sample.add(cloud);
        QVERIFY(sample.points().size() <= 100'000);
        QCOMPARE(std::ranges::count(sample.points(), 0.0, &Vec3::x), 625);
        QCOMPARE(std::ranges::count(sample.points(), 99.0, &Vec3::x), 625);
    }

    void allTextInTheReportIsEscaped()
    {
        const QString text = u"<script x=\"%1\">&"_s;
        const Setting setting{.key = text, .group = text, .label = text, .value = text, .unit = text};
        const QString html = toHtml({.kindName = text,
                                     .address = text,
                                     .criteria = {{text, text, Verdict::Fail, text}},
                                     .details = {{text, text, text}},
                                     .readings = {{text, text, text}},
                                     .findings = {{text, Severity::Failure, {text}}},
                                     .settings = {setting},
                                     .comparison = {{setting, text, ComparedSetting::State::Different}},
                                     .pictures = {{text}}});
        QVERIFY(html.count(u"script x="_s) > 15);
        QCOMPARE(html.count(u"&lt;script x=&quot;%1&quot;&gt;&amp;"_s), html.count(u"script x="_s));
    }
};

LIDARSCOPE_TEST(CheckCriteriaTest)

} // namespace lidarscope::testing

#include "check_criteria_test.moc"
