"""The letters, when a ticket is corrected after one has gone."""

from api.mail.status import to_call


def subjects(smtp, address="anna@example.com"):
    return [message["Subject"].partition(":")[0] for message in smtp.to(address)]


def test_a_corrected_address_is_acknowledged_too(office, smtp):
    number = office.file("complaint", contact="ana@example.com")
    office.work()
    office.record(number, "corrected", fields={"contact": "anna@example.com"})
    assert office.owed(number) == [("acknowledged", "queued")]
    office.work()
    assert (subjects(smtp), office.owed(number)) == (["Megkaptuk panaszát"], [])


def test_a_corrected_time_of_receipt_is_acknowledged_with_its_deadline(office, smtp):
    number = office.file()
    office.work()
    office.record(number, "corrected", received_at="2026-12-17T11:00")
    office.work()
    assert "2026. december 20" in smtp.received[-1].get_content()


def test_one_retraction_undoes_a_repair_and_its_letter_and_staff_hear_of_it(office, smtp):
    number = office.file()
    office.work()
    office.record(number, "repaired")
    office.work()
    office.record(number, "retracted", step=1)
    office.work()
    [call] = to_call(office.services)
    assert (office.ticket(number).status, "a levél téves volt" in call.detail) == ("open", True)
    assert subjects(smtp) == ["Megkaptuk hibabejelentését", "A hibát kijavítottuk"]
    office.record(number, "informed", method="phone")
    assert to_call(office.services) == []


def test_a_change_from_another_chat_is_told_to_the_earlier_address(office, smtp, clock):
    number, intake = office.file(), office.register.intake
    office.register.conversations.link(number, "own")
    intake.amend(number, {"description": "Villog"}, "", clock(), channel="widget", session="own")
    office.work()
    intake.amend(number, {"contact": "mas@example.com"}, "", clock(), channel="widget", session="other")
    office.work()
    assert subjects(smtp) == ["Megkaptuk hibabejelentését", f"Módosították a {number} számú bejelentést"]
    assert to_call(office.services) == []


def test_a_withdrawal_from_another_chat_is_a_call_without_an_address(office, clock):
    number = office.file(contact="+36 30 123 4567")
    office.register.conversations.link(number, "own")
    office.register.intake.withdraw(number, "Mégsem", clock(), channel="widget", session="other")
    assert [(call.event_type, call.contact) for call in to_call(office.services)] == [("informed", "+36 30 123 4567")]


def test_a_street_named_after_a_county_does_not_choose_the_board(office, smtp):
    office.record(office.file("complaint", address="Mór, Baranya utca"), "rejected", note="Indok.")
    office.work()
    letter = smtp.received[-1].get_content()
    assert "Fejér" in letter and "Baranya" not in letter


def test_an_acknowledgement_overtakes_the_notices_of_a_mass_repair(office, clock):
    for index in range(3):
        number = office.file(contact="+36 30 123 4567")
        office.record(number, "repaired", fields={"email": f"lako{index}@example.com"})
    complaint = office.file("complaint")
    assert office.register.outbox.due("mail", clock())[0].ticket == complaint
