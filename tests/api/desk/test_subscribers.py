from tests.staff import text_of

LIST = "Ügyfélazonosító;Név;Cím;Havi díj\r\n004233;Szűcs Ödön;8060 Mór, Akác utca 4.;7 490 Ft\r\n"


def upload(clerk, text):
    return clerk.send_form("/desk/subscribers", files={"file": ("lista.csv", text.encode("cp1250"))})


def test_an_upload_replaces_the_list_or_changes_nothing(clerk, site):
    assert "1 előfizetőt betöltöttünk" in upload(clerk, LIST).text
    refused = upload(clerk, LIST.replace("Szűcs", "Más") + "004234;Teszt Pál;8060 Mór, Akác utca 5.;sok\r\n")
    assert (refused.status_code, "3. sor" in text_of(refused)) == (422, True)
    assert site.services.register.subscribers.get("004233").name == "Szűcs Ödön"
    assert "Válassza ki" in clerk.send_form("/desk/subscribers").text


def test_a_subscribers_page_and_export_hold_only_their_tickets(clerk, books):
    upload(clerk, LIST)
    theirs, other = books.file(customer_id="004233"), books.file()
    page = clerk.read("/desk/subscriber", customer_id="004233")
    assert (theirs in page, other in page, "7 490 Ft" in page) == (True, False, True)
    export = clerk.get("/desk/subscriber/export", params={"customer_id": "004233"})
    assert [ticket["number"] for ticket in export.json()["tickets"]] == [theirs]
    assert export.headers["content-disposition"] == 'attachment; filename="elofizeto-004233.json"'


def test_an_id_is_found_as_people_type_it(clerk):
    upload(clerk, LIST)
    for typed in ("004 233", "4233"):
        assert "Szűcs Ödön" in clerk.read("/desk/subscriber", customer_id=typed)


def test_a_short_list_is_pointed_out_and_put_back_once(clerk, site):
    upload(clerk, LIST + "004234;Teszt Pál;8060 Mór, Akác utca 5.;\r\n004234;Teszt Pál;Velence, Tó utca 2.;1000\r\n")
    assert "2 helyett 1 előfizető" in upload(clerk, LIST).text
    assert [clerk.send_form("/desk/subscribers/put-back", was_previous="2").status_code for _ in range(2)] == [200, 422]
    assert "Velence, Tó utca 2. Havi díj: 1 000 Ft" in clerk.read("/desk/subscriber", customer_id="004234")
