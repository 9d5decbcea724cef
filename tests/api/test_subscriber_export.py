import json

from fastapi import FastAPI

from api import mail
from api.subscriber_export import export_subscriber
from bot.register.conversations import Conversation, Exchange
from bot.register.subscribers import Subscriber
from bot.terms.ticket import Report
from tests.mail_server import MailServer
from tests.support import make_services


def test_an_export_has_all_of_one_subscriber_and_nothing_of_another(tmp_path, clock):
    people = [Subscriber("104233", "Anna", "Mór", monthly_fee=6000), Subscriber("200000", "Bence", "Bodajk")]
    with MailServer() as smtp:
        services = make_services(tmp_path, clock, **smtp.settings)
        mail.install(FastAPI(), services)
        register = services.register
        register.subscribers.replace_all(people)
        for person in people:
            fields = {"customer_id": person.customer_id, "name": person.name, "contact": f"{person.name}@example.com"}
            number = register.tickets.file(Report("complaint", clock(), fields), services.terms, clock()).number
            said = Exchange(clock(), f"{person.name} vagyok", [{"text": "Rögzítettem."}])
            register.conversations.save(Conversation("widget", person.name, person.name, clock()), said)
            register.conversations.link(number, person.name)
        services.jobs["mail"].run()

    export = export_subscriber(services, "104233")

    (ticket,) = export["tickets"]
    assert export["subscriber"]["monthly_fee"] == 6000
    assert ticket["transcript"] == [{"at": "2026-12-18T22:30:00+01:00", "user": "Anna vagyok", "bot": ["Rögzítettem."]}]
    assert [letter["body"] for letter in ticket["mail"]] == [smtp.to("Anna@example.com")[0].get_content()]
    assert "Bence" not in json.dumps(export)


def test_each_turn_of_a_session_with_many_tickets_is_exported_once(services, clock):
    register, conversation = services.register, Conversation("widget", "a", "a", clock())
    for text in ("első", "igen", "második", "igen", "köszönöm"):
        reply = {"text": "Rendben."}
        if text == "igen":
            report = Report("complaint", clock(), {"customer_id": "104233"})
            reply["custom"] = {"ticket": register.tickets.file(report, services.terms, clock()).number}
            register.conversations.link(reply["custom"]["ticket"], "a")
        register.conversations.save(conversation, Exchange(clock(), text, [reply]))
    tickets = export_subscriber(services, "104233")["tickets"]
    said = [[turn["user"] for turn in ticket["transcript"]] for ticket in tickets]
    assert said == [["első", "igen"], ["második", "igen", "köszönöm"]]
