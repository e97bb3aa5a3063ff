release: evenhand migrate
web: evenhand run --only web
worker: evenhand run --only worker
