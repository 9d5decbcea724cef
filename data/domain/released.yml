# Release 0.1 kept its state in these. actions/released.py reads a conversation that it left half-way, and empties them.
version: "3.1"

slots:
  remarks: {type: any, mappings: [{type: custom}]}
  email: {type: any, mappings: [{type: custom}]}
  contact_person: {type: any, mappings: [{type: custom}]}
  urgent_visit: {type: any, mappings: [{type: custom}]}
  danger: {type: any, mappings: [{type: custom}]}
  outage: {type: any, mappings: [{type: custom}]}
  topic: {type: any, mappings: [{type: custom}]}
  case_key: {type: any, mappings: [{type: custom}]}
  waiting: {type: any, mappings: [{type: custom}]}
  interrupted: {type: any, mappings: [{type: custom}]}
  offer: {type: any, mappings: [{type: custom}]}
  unheard: {type: any, mappings: [{type: custom}]}
  matter: {type: any, mappings: [{type: custom}]}
  last_ticket: {type: any, mappings: [{type: custom}]}
  own_tickets: {type: any, mappings: [{type: custom}]}
  tickets: {type: any, mappings: [{type: custom}]}
  recent: {type: any, mappings: [{type: custom}]}
  correcting: {type: any, mappings: [{type: custom}]}
  misses: {type: any, mappings: [{type: custom}]}
  warned: {type: any, mappings: [{type: custom}]}
  caller_offered: {type: any, mappings: [{type: custom}]}
  noted: {type: any, mappings: [{type: custom}]}
  read_back: {type: any, mappings: [{type: custom}]}
  postponed: {type: any, mappings: [{type: custom}]}
  offered: {type: any, mappings: [{type: custom}]}
  streak: {type: any, mappings: [{type: custom}]}
  fragment: {type: any, mappings: [{type: custom}]}
  estimated: {type: any, mappings: [{type: custom}]}
  proposed: {type: any, mappings: [{type: custom}]}
  last_question: {type: any, mappings: [{type: custom}]}
  notes: {type: any, mappings: [{type: custom}]}
  last_answer: {type: any, mappings: [{type: custom}]}
  called_off: {type: any, mappings: [{type: custom}]}
  introduced: {type: any, mappings: [{type: custom}]}
