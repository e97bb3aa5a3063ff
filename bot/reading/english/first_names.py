"""Common first names, as a clue that a word means a person. Any other name is read too."""

from bot.reading.english.words import word_set

_USUAL = word_set("""
    aaron abby adam ahmed aisha alex ali alice alicia amanda amy ana andrea andrew andy anna anne ben beth
    bob brian carl carla carlos carol charlie chloe chris claire clara cy dan dana daniel dave david dee
    diego ed elena eli ella emily emma eric erin ethan eva eve fatima fred george greg hannah harry helen
    henry ian ivan jack jacob jake james jamie jan jane jason jen jenny jess jessica jim jo joe john jon
    jose josh juan julia julie karen kate katie kelly ken kevin kim kyle laura lauren lee lena leo liam lisa
    liz lucas lucy luis luke maria mark mary matt max maya me megan mei mia michael mike mo mohammed nick
    nina noah nora oliver olivia omar pat paul pete peter phil priya rachel rahul raj rob ryan sam sara
    sarah sean simon sofia sophie steve sue thomas tim tina tom tony wei yuki zoe
""")
IN_STARTS = _USUAL | word_set("""
    amelia amir chen connor ellie finn fran gabe grace hassan holly isaac isla jay jordan kai lily meg molly
    myself nat ollie oscar ravi rosa tara ted theo toby vic zach zara
""")
# A sheet leaves out names that a room might go by, such as Holly. In a sentence, Bill and Will are words.
IN_SHEETS = _USUAL | word_set("""
    alan alexander angela ann anthony antonio arjun ashley aunt barbara benjamin betty bill brother bruno
    cara caroline catherine charles christine christopher dad deborah dev diana donna eddie edward elizabeth
    ellen felix fiona frank gary hans husband isabel janet jean jeff jennifer jill joan jonas joseph lea
    linda luca lukas marco margaret marie marta martin matthew michelle mom mum nancy natalie nicole pablo
    patricia patrick paula pedro pierre rebecca richard robert ruth sally samuel sandra scott sister stephen
    steven susan uncle wife will william
""")
