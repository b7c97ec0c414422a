#include "protocols/emulation/survey.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::testing {

class SurveyTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void anEmulatorSurveysACloudFile()
    {
        const auto survey = makeSurvey(m_folder.save(u"site.xyz"_s, "500000 5000000 0\n500008 5000004 2\n"));
        QCOMPARE(problem(survey), QString());
        Bounds seen;
        for (int count = 0; count < 2; ++count) {
            const auto scan = (*survey)->next(1);
            QVERIFY(scan && scan->cloud->points.size() == 1);
            seen.include(scan->pose.apply(scan->cloud->points.front().offset()));
        }
        QVERIFY(seen.min.length() < 1e-5 && (seen.max - Vec3{8, 4, 2}).length() < 1e-5);
        QVERIFY(problem(makeSurvey(m_folder.save(u"none.csv"_s, "x,y,z\n"))).contains(u"no points"));
    }
};

LIDARSCOPE_TEST(SurveyTest)

} // namespace lidarscope::testing

#include "survey_test.moc"
