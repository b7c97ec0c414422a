#include "protocols/devices/feima/control_points.h"
#include "protocols/devices/feima/job.h"
#include "protocols/devices/feima/json.h"
#include "protocols/devices/feima/status_words.h"
#include "tests/support/registry.h"

namespace lidarscope::feima {

/// What is made of the scanner's reports: its health, its job and its control points.
class FeimaStateTest : public QObject
{
    Q_OBJECT

    /// The JSON in this file is written with single quotes.
    static QJsonValue parsed(const char *text) { return parseJson(QByteArray(text).replace('\'', '"')).value(); }

private slots:
    void explainsStatusWords()
    {
        const StatusWords normal =
            readStatusWords(parsed("{'code_command':32776,'code_lidar':64,'code_imu':8}").toObject());
        QCOMPARE(normal.health, Health::Good);
        QVERIFY(normal.findings.isEmpty() && normal.dataReady && normal.recording == true);

        const StatusWords bad =
            readStatusWords(parsed("{'code_command':16384,'code_lidar':'0x81','code_camera':131072}").toObject());
        QCOMPARE(bad.health, Health::Error);
        QCOMPARE(bad.findings.size(), 3);
        QCOMPARE(bad.findings[0].message.seen, u"System: The NTRIP login is wrong."_s);
        QCOMPARE(bad.findings[1].message.seen, u"LiDAR: It is disconnected."_s);
        QCOMPARE(bad.findings[2].message.seen, u"Cameras: The colour camera's recording has failed."_s);
        QVERIFY(bad.explanation.contains(u"  Bit 7: Not documented."));

        const StatusWords old = readStatusWords(parsed("{'statusCode1':0,'statusCod2':4}").toObject());
        QCOMPARE(old.health, Health::Unknown);
        QVERIFY(old.findings.at(0).message.seen.contains(u"Cameras (statusCod2): 0x00000004"));
    }

    void warmsUpUntilReadyOrForAFixedTime()
    {
        const Instant start = steadyNow();
        Job job;
        job.started(start);
        job.takeMapping(parsed("{'state':6}").toObject());
        QCOMPARE(job.phase(start + 74s), Job::Phase::WarmingUp);
        QCOMPARE(job.phase(start + 75s), Job::Phase::Mapping);
        job.takeStatusWords({.isVersion1 = true});
        QCOMPARE(job.phase(start + 59s), Job::Phase::WarmingUp);
        QCOMPARE(job.phase(start + 60s), Job::Phase::Mapping);
        job.takeStatusWords({.dataReady = true});
        QCOMPARE(job.phase(start + 1s), Job::Phase::Mapping);

        job.ended();
        for (const char *info : {"{'state':3}", "{'state':4}", "{'state':5,'progress':40}"}) {
            job.takeMapping(parsed(info).toObject());
            QCOMPARE(job.finding(start)->message.seen, u"Do not power off yet."_s);
        }
        QCOMPARE(job.progress(start)->percent, 40);
        job.takeMapping(parsed("{'state':6}").toObject());
        QCOMPARE(job.phase(start), Job::Phase::Saved);
    }

    void keepsPositionsThroughRenamingAndRenumbering()
    {
        ControlPoints points;
        points.announced(parsed("{'mark_idex':0,'time':5}").toObject(), Vec3{1, 0, 0});
        points.listed(parsed("[{'index':0,'time':'t0','name':'A'}]").toArray());
        points.added(Vec3{2, 0, 0});
        points.listed(parsed("[{'index':0,'time':'t0','name':'A'}]").toArray());
        points.listed(parsed("[{'index':0,'time':'t0','name':'Z'},{'index':1,'time':'t1','name':'B'}]").toArray());
        QCOMPARE(points.markers().at(0).position.value().x, 1.0);
        points.listed(parsed("[{'index':0,'time':'t1','name':'B'},{'index':1,'time':'t2','name':'C'}]").toArray());
        QCOMPARE(points.markers().at(0).position.value().x, 2.0);
        QVERIFY(!points.markers().at(1).position);
    }

    void showsAControlPointsTimeAsADate()
    {
        const QDateTime local(QDate(2024, 5, 6), QTime(7, 8, 9));
        const auto shownFor = [](const QJsonValue &time) {
            ControlPoints points;
            points.listed({QJsonObject{{u"index"_s, 1}, {u"time"_s, time}}});
            return points.markers().at(0).detail;
        };
        QCOMPARE(shownFor(local.toSecsSinceEpoch()), u"2024-05-06 07:08:09");
        QCOMPARE(shownFor(local.toMSecsSinceEpoch()), u"2024-05-06 07:08:09");
        QCOMPARE(shownFor(12345), u"Time 12345");
    }

    void noticesAJobStartedAtTheScanner()
    {
        const Instant time = steadyNow();
        Job job;
        job.takeWorkStatus(true);
        job.ended();
        job.takeWorkStatus(true);
        QCOMPARE(job.phase(time), Job::Phase::Ending);
        job.takeWorkStatus(false);
        QCOMPARE(job.phase(time), Job::Phase::Ending);
        job.takeWorkStatus(true);
        QCOMPARE(job.phase(time), Job::Phase::Mapping);
    }
};

LIDARSCOPE_TEST(FeimaStateTest)

} // namespace lidarscope::feima

#include "feima_state_test.moc"
