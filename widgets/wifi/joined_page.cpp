#include "widgets/wifi/joined_page.h"

#include "widgets/style/parts.h"

#include <QPushButton>

namespace lidarscope {

JoinedPage::JoinedPage()
    : m_title(wrappedLabel()),
      m_address(plainLabel({}, Tone::Accent)),
      m_save(new QPushButton(tr("Save on the scanner")))
{
    scaleFont(m_title, 1.5, QFont::DemiBold);
    scaleFont(m_address, 1.2);
    m_address->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setFocusProxy(m_save);
    m_save->setObjectName(u"wifi.save"_s);
    QLabel *advice = wrappedLabel(tr("This computer must be on the same network to open it.\n"
                                     "Save first, so that the scanner keeps the network when it is switched off."),
                                  Tone::Muted);
    QVBoxLayout *column = tightColumn(this);
    column->setSpacing(10);
    column->addStretch();
    column->addWidget(new IconLabel(44, successIcon.toIcon()), 0, Qt::AlignCenter);
    for (QLabel *label : {m_title, m_address, advice}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    column->addWidget(m_save, 0, Qt::AlignCenter);
    column->addStretch();
    connect(m_save, &QPushButton::clicked, this, &JoinedPage::saveWanted);
}

void JoinedPage::present(const QString &ssid, const QString &address, bool canSave)
{
    m_title->setText(tr("The scanner is on \"%1\"").arg(printable(ssid)));
    m_address->setText(address);
    m_save->setEnabled(canSave);
}

} // namespace lidarscope
